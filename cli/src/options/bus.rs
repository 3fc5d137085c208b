use clap::Args;
use lcdtext_host::stream::{Bus, BusChoice, Pins, parse_address, parse_clock};

/// Which bus reaches the display.
#[derive(Args, Clone, Copy, Debug, Default)]
#[command(next_help_heading = "Bus")]
pub struct BusOptions {
    /// pcf8574, i2c (the chip's own), raa216, gpio4, gpio8, spi, or none for bare commands.
    /// The ra8816 has i2c, 8080-8, 8080-4, 6800-8, 6800-4, 3-wire, 4-wire-a, 4-wire-b and none
    #[arg(long, value_name = "NAME")]
    pub bus: Option<Bus>,

    /// The 7-bit I2C address, such as 0x27
    #[arg(long, value_parser = parse_address)]
    pub address: Option<u8>,

    /// The backpack: ywrobot, lcm1602, mjkdz, lcdxio, lcd4004, or a map such as
    /// rs=0,rw=1,e=2,d4=4,d5=5,d6=6,d7=7,bl=3
    #[arg(long, value_name = "BOARD|MAP")]
    pub pins: Option<Pins>,

    /// The I2C clock, such as 100000 or 400k
    #[arg(long, value_name = "HZ", value_parser = parse_clock)]
    pub clock: Option<u32>,
}

impl BusOptions {
    pub fn choice(self) -> BusChoice {
        BusChoice { bus: self.bus, address: self.address, pins: self.pins, clock: self.clock }
    }
}
