//! Backpacks and backlight colours.

use crate::run::{piped, run, with_text};

#[test]
fn a_stream_for_each_board_decodes_to_its_text_and_colour() {
    let boards = [
        ("-d lcd1602 --bus mcp23008 --clock 400k --max-transfer 10", None),
        ("-d lcd1602 --bus mcp23008 --address 0x21 --pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5", None),
        ("-d lcd1602 --bus 74hc595", None),
        ("-d lcd1602 --bus mcp23017", None),
        ("-d lcd1602 --bus mcp23017 --backlight-colour Cyan", Some("#00FFFF")),
        ("-d lcd1602 --bus mcp23017 --backlight-colour red --no-backlight", Some("#000000")),
        ("-d dfrobot-rgb-v2 --backlight-colour 0080ff", Some("#0080FF")),
        ("-d waveshare-1602 --backlight-colour 40%", Some("#666666")),
    ];
    for (options, colour) in boards {
        for format in ["", "--format json"] {
            let stream = with_text(&format!("encode {format} {options}"), "Žár").done().stdout;
            let glass = piped("decode --strict", stream).done();
            let shown = glass.stdout.lines().find_map(|line| line.strip_prefix("Backlight: "));
            assert_eq!((shown, &*glass.stderr), (colour, ""), "{options}");
            assert_eq!(glass.rows()[0].trim_end(), "Žár", "{options}");
        }
    }
}

#[test]
fn a_colour_that_a_board_cannot_show_is_refused_with_the_remedy() {
    let refusals = [
        ("-d lcd1602 --backlight-colour red", "takes --bus mcp23017"),
        ("-d ra8816:18x4 --backlight-colour red", "cannot set its backlight's colour"),
        ("-d lcd1602 --bus mcp23017 --backlight-colour #FF8000", "only switches its LEDs"),
        ("-d lcd1602 --bus mcp23017 --backlight-colour orange", "write a colour as #FF8000"),
        ("-d lcd1602 --bus mcp23017 --backlight-colour 101%", "from 0 to 100"),
        ("-d dfrobot-1602 --backlight-colour red", "has one colour"),
        ("-d lcd1602 --bus mcp23017 --pins mjkdz", "does not apply to the bus mcp23017"),
    ];
    for (options, words) in refusals {
        with_text(&format!("encode {options}"), "a").refused(words);
    }
}

#[test]
fn the_probe_checks_the_colour_where_there_is_one() {
    let shield = run("probe -d lcd1602 --bus mcp23017").done().stdout;
    assert!(shield.contains("Backlight: #FF0000") && shield.contains("should be red"), "{shield}");
    assert!(!run("probe -d lcd1602 --bus 74hc595").done().stdout.contains("should be red"));
}

#[test]
fn what_is_only_unwise_is_a_note_even_when_strict() {
    let stream = with_text("encode -d lcd1602 --clock 400k", "a").done().stdout;
    assert!(piped("decode --strict", stream).done().stderr.contains("PCF8574 is rated"));
}
