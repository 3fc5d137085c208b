/** Gives a tab list its keys, and returns a function that marks the tab with a value as chosen. */
export function tabs(list: HTMLElement, onChoose: (value: string) => void) {
  const buttons = [...list.querySelectorAll("button")];
  buttons.forEach((button, index) => {
    button.onclick = () => onChoose(button.value);
    button.onkeydown = (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      const next = buttons.at(target % buttons.length);
      next?.focus();
      next?.click();
    };
  });
  return (value: string) => {
    for (const button of buttons) {
      button.ariaSelected = String(button.value === value);
      button.tabIndex = button.value === value ? 0 : -1;
    }
  };
}
