//! Which of the addresses on a bus is the display's.

use std::collections::BTreeSet;

use crate::{Display, Options};

/// The other address that backpacks often have.
const PCF8574A_ADDRESS: u8 = 0x3F;
const MOST_LISTED: usize = 8;

/// A display, as far as the user has said where it is.
pub(super) struct Target<'a> {
    pub display: &'a Display,
    pub given: &'a Options,
}

impl Target<'_> {
    /// The RA8816 takes its data at the odd address after its own.
    pub fn device(&self, address: u8) -> u8 {
        address & !u8::from(self.display.character_model().is_none())
    }

    /// The buses that it may be on.
    fn buses(&self) -> impl Iterator<Item = (&'static str, Option<u8>)> {
        self.display.reaching().filter_map(|bus| {
            let rules = bus.i2c()?;
            let is_meant = self.given.bus.map_or(!rules.must_be_named, |name| name == bus.name);
            is_meant.then_some((bus.name, rules.usual_address))
        })
    }

    pub fn can_have(&self, address: u8) -> bool {
        let at = |bus| Options { bus: Some(bus), address: Some(address), ..Options::default() };
        match self.given.address {
            Some(given) => given == address,
            None => self.buses().any(|(bus, _)| self.display.wire(&at(bus)).is_ok()),
        }
    }

    /// The addresses that it most likely has, the likeliest first.
    pub fn likely(&self) -> Vec<u8> {
        let usual = self.buses().filter_map(|bus| bus.1).chain([PCF8574A_ADDRESS]);
        self.given.address.into_iter().chain(usual).filter(|&it| self.can_have(it)).collect()
    }

    /// Its address, and by how many bits to shift those that are `stated` to compare them with it.
    pub fn choose(&self, stated: &BTreeSet<u8>, may_halve: bool) -> Result<(u8, u8), String> {
        let shifts = 0..=u8::from(may_halve);
        let devices =
            |shift: u8| BTreeSet::from_iter(stated.iter().map(|it| self.device(it >> shift)));
        for address in self.likely() {
            if let Some(shift) = shifts.clone().find(|&shift| devices(shift).contains(&address)) {
                return Ok((address, shift));
            }
        }
        for shift in shifts {
            match Vec::from_iter(devices(shift).into_iter().filter(|&it| self.can_have(it)))[..] {
                [] => {}
                [address] => return Ok((address, shift)),
                ref several => {
                    let several = listed(several.iter().copied());
                    return Err(format!(
                        "any of {several} could be the display; choose with --address"
                    ));
                }
            }
        }
        let stated = listed(stated.iter().copied());
        Err(format!(
            "its writes go to {stated}, and none to the display; check --display, --bus and --address"
        ))
    }
}

/// The first few different addresses, in order.
pub(super) fn listed(addresses: impl Iterator<Item = u8>) -> String {
    let addresses = BTreeSet::from_iter(addresses);
    let first = addresses.iter().take(MOST_LISTED).map(|address| format!("{address:#04X}"));
    let more = (addresses.len() > MOST_LISTED).then(|| "…".into());
    Vec::from_iter(first.chain(more)).join(", ")
}
