//! The `lcdtext` command.

fn main() -> std::process::ExitCode {
    lcdtext_cli::run(std::env::args_os()).into()
}
