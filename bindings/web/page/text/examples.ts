/** Texts to start from. Each fits a 20x4, and between them they show what can go wrong. */
export const EXAMPLES = [
  {
    name: "Polski",
    language: "pl",
    text: "Pralka: bawełna 60°C\nPłukanie…\nPozostało 12 minut\nNie otwieraj drzwi",
  },
  {
    name: "Русский",
    language: "ru",
    text: "Температура 21.5 °C\nВлажность 48%\nРежим: ночной\nДверь закрыта",
  },
  { name: "Ελληνικά", language: "el", text: "Θερμοκρασία 21.5 °C\nΥγρασία 48%" },
  { name: "Tiếng Việt", language: "vi", text: "Nhiệt độ 21.5 °C\nĐộ ẩm 48%" },
  { name: "עברית", language: "he", text: "שלום\nחום המים 45" },
  { name: "Katakana", language: "ja-Latn", text: "オンド 21.5 °C\nドアヲ シメテクダサイ" },
];
