//! A real display behind one of Linux's I2C devices.

use std::{
    cell::RefCell,
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    time::Duration,
};

use embedded_hal::{
    delay::DelayNs,
    i2c::{self, Operation},
};
use lcdtext_host::{Display, Error, Step};

// Linux's numbers for the errors that `ErrorKind` does not tell apart.
const EIO: i32 = 5;
const ENXIO: i32 = 6;
const EINVAL: i32 = 22;
const ENOTTY: i32 = 25;
const EREMOTEIO: i32 = 121;

/// The boundary to the operating system: an I2C bus and a clock.
pub trait Adapter {
    /// One write, from its start to its stop.
    fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()>;

    /// Writes a register's number and reads its value, which only the RA8816's probe does.
    fn read(&mut self, _address: u8, _register: u8) -> io::Result<u8> {
        Err(ErrorKind::Unsupported.into())
    }

    /// Lets at least this much time pass.
    fn wait(&mut self, time: Duration);
}

/// An open I2C device, with errors that say what to do.
pub struct Device<A: ?Sized> {
    path: PathBuf,
    display: Display,
    /// The length of the shortest write that the adapter has refused.
    too_long: usize,
    adapter: A,
}

/// The path of a device that is given by its path or its number.
pub fn parse_path(text: &str) -> Result<PathBuf, Error> {
    Ok(text.parse().map_or(text.into(), |number: u16| format!("/dev/i2c-{number}").into()))
}

impl<A: Adapter> Device<A> {
    /// Opens a device with `open`, such as [`open_system`], unless the bus is not I2C.
    pub fn open(
        path: &Path,
        display: &Display,
        open: impl FnOnce(&Path, u8) -> io::Result<A>,
    ) -> Result<Self, Error> {
        let Some(address) = display.address() else {
            return Err(Error::new(format!(
                "the bus {} is not I2C, so it cannot be driven from here; \
                 choose another --bus, or use `lcdtext encode`",
                display.bus()
            )));
        };
        display.require_vdd()?;
        let adapter = open(path, address).map_err(|cause| explain(path, address, &cause))?;
        Ok(Self { adapter, path: path.into(), display: display.clone(), too_long: usize::MAX })
    }

    /// Sends the steps of an I2C bus.
    pub fn send(&mut self, steps: &[Step]) -> Result<(), Error> {
        for step in steps {
            match *step {
                Step::Wait(micros) => self.wait(Duration::from_micros(micros.into())),
                Step::I2c { address, ref bytes } => {
                    let result = self.write(address, bytes);
                    result.map_err(|cause| self.explain(address, &cause))?;
                }
                _ => unreachable!("`open` admits only I2C buses"),
            }
        }
        Ok(())
    }

    fn explain(&self, address: u8, cause: &io::Error) -> Error {
        let is_unanswered = matches!(cause.raw_os_error(), Some(EIO | ENXIO | EREMOTEIO));
        if !is_unanswered || self.display.backlight_address() != Some(address) {
            return explain(&self.path, address, cause);
        }
        Error::new(format!(
            "the display answers, but not its backlight at {address:#04X}, so the board is not a {}; \
             give -d another of the versions that `lcdtext displays` lists",
            self.display.name()
        ))
        .in_file(self.path.display().to_string())
    }

    /// Linux refuses a write that is too long for a USB adapter before it sends any of it.
    fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
        if bytes.len() < self.too_long {
            match self.adapter.write(address, bytes) {
                Err(cause) if cause.raw_os_error() == Some(EINVAL) => self.too_long = bytes.len(),
                outcome => return outcome,
            }
        }
        let halves = self.display.halve(bytes).ok_or(io::Error::from_raw_os_error(EINVAL))?;
        halves.iter().try_for_each(|half| self.write(address, half))
    }

    pub fn wait(&mut self, time: Duration) {
        self.adapter.wait(time);
    }

    /// Runs the one job that reads.
    pub fn probe_live(self, display: &Display) -> Result<(), Error> {
        let device = RefCell::new(self);
        display.probe_live(Shared(&device), Shared(&device)).map_err(|error| match error {
            lcdtext::Error::Bus(failure) => failure.0,
            other => Error::new(other.to_string()),
        })
    }
}

/// A device as the bus or the delay of a driver.
#[derive(Clone, Copy)]
struct Shared<'a>(&'a RefCell<Device<dyn Adapter + 'a>>);

#[derive(Debug)]
struct BusFailure(Error);

impl i2c::Error for BusFailure {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Other
    }
}

impl i2c::ErrorType for Shared<'_> {
    type Error = BusFailure;
}

impl i2c::I2c for Shared<'_> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusFailure> {
        let Device { adapter, path, .. } = &mut *self.0.borrow_mut();
        let result = match operations {
            [Operation::Write(bytes)] => adapter.write(address, bytes),
            [Operation::Write([register]), Operation::Read([value])] => {
                adapter.read(address, *register).map(|read| *value = read)
            }
            _ => Err(ErrorKind::Unsupported.into()),
        };
        result.map_err(|cause| BusFailure(explain(path, address, &cause)))
    }
}

impl DelayNs for Shared<'_> {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.borrow_mut().adapter.wait(Duration::from_nanos(nanos.into()));
    }
}

/// What to do about a failure of the I2C device at `path`.
pub fn explain(path: &Path, address: u8, cause: &io::Error) -> Error {
    let name = path.display().to_string();
    let number = name.strip_prefix("/dev/i2c-").unwrap_or("BUS");
    let message = match (cause.kind(), cause.raw_os_error()) {
        (ErrorKind::NotFound, _) => "there is no such device; switch I2C on (on a Raspberry Pi \
             with `sudo raspi-config`, elsewhere with `sudo modprobe i2c-dev`), and give --device \
             one that `i2cdetect -l` lists"
            .into(),
        (ErrorKind::PermissionDenied, _) => "permission denied; join the device's group with \
             `sudo usermod -aG i2c $USER` and log in again"
            .into(),
        (ErrorKind::IsADirectory, _) | (_, Some(ENOTTY)) => {
            "this is not an I2C device; give --device one that `i2cdetect -l` lists".into()
        }
        (ErrorKind::ResourceBusy, _) => format!(
            "a kernel driver has claimed the address {address:#04X}; unbind it, or check --address"
        ),
        (_, Some(EIO | ENXIO | EREMOTEIO)) => format!(
            "nothing answers at the address {address:#04X}; check the power, SDA and SCL, \
             and give --address what `i2cdetect {number}` finds"
        ),
        (ErrorKind::TimedOut, _) => {
            "the bus timed out; check for a short and for pull-ups on SDA and SCL".into()
        }
        (ErrorKind::Unsupported, Some(_)) | (_, Some(EINVAL)) => {
            "the adapter cannot make this write; \
             try --max-transfer 32, or an adapter that speaks plain I2C and not only SMBus"
                .into()
        }
        _ => cause.to_string(),
    };
    Error::new(message).in_file(name)
}

#[cfg(target_os = "linux")]
pub use linux::open_system;

#[cfg(target_os = "linux")]
mod linux {
    use std::{io, path::Path, thread, time::Duration};

    use i2cdev::{core::I2CDevice, linux::LinuxI2CDevice};

    struct Linux {
        device: LinuxI2CDevice,
        address: u8,
    }

    /// Opens an I2C device of this computer.
    pub fn open_system(path: &Path, address: u8) -> io::Result<impl super::Adapter + use<>> {
        Ok(Linux { device: LinuxI2CDevice::new(path, address.into())?, address })
    }

    impl Linux {
        fn at(&mut self, address: u8) -> io::Result<&mut LinuxI2CDevice> {
            if address != self.address {
                self.device.set_slave_address(address.into())?;
                self.address = address;
            }
            Ok(&mut self.device)
        }
    }

    impl super::Adapter for Linux {
        fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
            Ok(self.at(address)?.write(bytes)?)
        }

        fn read(&mut self, address: u8, register: u8) -> io::Result<u8> {
            Ok(self.at(address)?.smbus_read_byte_data(register)?)
        }

        fn wait(&mut self, time: Duration) {
            thread::sleep(time);
        }
    }
}

/// Only Linux has I2C devices that this command can open.
#[cfg(not(target_os = "linux"))]
pub fn open_system(_: &Path, _: u8) -> io::Result<std::convert::Infallible> {
    Err(io::Error::other("a display can be driven only on Linux; use `lcdtext encode` here"))
}

#[cfg(not(target_os = "linux"))]
impl Adapter for std::convert::Infallible {
    fn write(&mut self, _: u8, _: &[u8]) -> io::Result<()> {
        match *self {}
    }

    fn wait(&mut self, _: Duration) {}
}
