//! Help, and what happens to wrong arguments.

use crate::run::{finish, run, with_text};

#[test]
fn each_help_has_an_example() {
    let help = run("--help").done().stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let listed = listed.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    let commands = Vec::from_iter(listed.filter_map(|line| line.split_whitespace().next()));
    assert!(commands.len() > 8 && help.contains("Example"));
    for command in commands.into_iter().filter(|command| *command != "help") {
        let help = run(&format!("{command} --help")).done().stdout;
        let (_, example) = help.split_once("Example").unwrap_or_else(|| panic!("{command}"));
        assert!(example.contains(&format!("lcdtext {command}")), "{command}");
    }
}

#[test]
fn names_are_not_case_sensitive() {
    let options = "encode -d rw1063:20x2 --charset rw1063-european --bus spi --format json";
    let shouted = options
        .split(' ')
        .map(|word| if word.starts_with('-') { word.into() } else { word.to_uppercase() });
    let shouted = Vec::from_iter(shouted).join(" ");
    assert_eq!(with_text(&shouted, "a").done().stdout, with_text(options, "a").done().stdout);
}

#[test]
fn a_wrong_name_gets_a_suggestion() {
    let cases = [
        ("-d mc22005", "did you mean mc22005a6w?"),
        ("-d t123", "did you mean ea-t123?"),
        ("-d 1602A", "marked 1602, write lcd1602"),
        ("-d 12864ZW", "marked 12864, write lcd12864"),
        ("-d hd4478:16x2", "did you mean hd44780?"),
        ("-d hd44780", "as in hd44780:20x4"),
        ("-d 16x2", "as in hd44780:16x2"),
        ("-d lcd1602 --charset a02", "did you mean hd44780-a02?"),
        ("-d lcd1602 --bus pfc8574", "did you mean pcf8574?"),
        ("-d lcd1602 --pins mjkd", "did you mean mjkdz?"),
        ("-d lcd1602 --format jsn", "a similar value exists: 'json'"),
    ];
    for (options, words) in cases {
        with_text(&format!("encode {options}"), "a").refused(words);
    }
}

#[test]
fn what_cannot_exist_is_refused() {
    let cases = [
        ("-d hd44780:0x2", "cannot drive"),
        ("-d hd44780:41x2", "cannot drive"),
        ("-d hd44780:300x4", "cannot drive"),
        ("-d hd44780:16x2@00,08", "cannot drive"),
        ("-d hd44780:big", "COLUMNSxROWS"),
        ("-d pcf2116:20x4", "up to 24x1, 24x2, 12x3 and 12x4"),
        ("-d lcd1602 --charset pcf2116-c", "use one of hd44780-a00"),
        ("-d lcd1602 --bus i2c", "cannot reach lcd1602"),
        ("-d ea-t123 --bus spi", "cannot reach ea-t123"),
        ("-d lcd4004 --bus raa216", "cannot reach lcd4004"),
        ("-d lcd4004 --pins ywrobot", "two controllers"),
        ("-d lcd1602 --bus raa216", "give yours with --address"),
        ("-d lcd1602 --address 0x4E", "0x20 to 0x27"),
        ("-d lcd1602 --address 27", "0x20 to 0x27"),
        ("-d ea-t123 --address 0x74", "0x3A or 0x3B"),
        ("-d ea-t123 --clock 400k", "at most 100 kHz"),
        ("-d ea-t123 --max-transfer 1", "at least 2"),
        ("-d ea-t123 --pins mjkdz", "--pins does not apply"),
        ("-d lcd1602 --pins rs=0,e=0", "used twice"),
        ("-d lcd1602 --pins rs=0,e=1", "d4 to d7"),
        ("-d lcd1602 --wait-percent 50", "100"),
        ("-d lcd1602 --rotate 90", "180"),
        ("-d lcd1602 --cursor-at 2,0", "off the glass"),
    ];
    for (options, words) in cases {
        with_text(&format!("encode {options}"), "a").refused(words);
    }
    run("encode -d lcd1602").refused("there is no text");
}

#[test]
fn users_text_cannot_steer_the_terminal() {
    let nasty = "\x1B[2J\u{9B}\u{202E}\x07";
    let with_argument = |options| finish(crate::run::command(options).arg(nasty), "");
    let outcomes = [
        with_argument("preview -d lcd2004"),
        with_argument("encode -d lcd2004"),
        with_argument("encode -d hd44780:1x1 --format json"),
        with_argument("encode a -d"),
        with_argument("encode a -d lcd2004 --wrap"),
        with_argument("encode a -d lcd2004 --bus"),
        with_argument("encode -d lcd2004 -f"),
        with_argument(""),
    ];
    for outcome in outcomes {
        let all = outcome.stdout + &outcome.stderr;
        assert!(
            all.contains("\\u") && !all.contains(['\x1B', '\u{9B}', '\u{202E}', '\x07']),
            "{all}"
        );
    }
}
