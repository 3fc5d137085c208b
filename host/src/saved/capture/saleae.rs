//! The three tables that Saleae's Logic 1 and Logic 2 export from their I2C analyser.

use std::collections::HashSet;

use lcdtext_fontgen::Source;

use super::{
    Bus, Time,
    cells::{self, Radix},
};
use crate::Error;

/// How many lines of titles may stand above the headings.
const MOST_TITLES: usize = 20;

/// `None` if no line near the top has the headings of an export.
pub(super) fn parse(source: &Source) -> Option<Result<Bus<'_>, Error>> {
    let lines = (1..).zip(source.text().lines());
    let lines = lines.filter(|(_, line)| line.contains(char::is_alphanumeric));
    let mut top = lines.clone().take(MOST_TITLES);
    let (start, table) = top.find_map(|(number, line)| Some((number, Table::headed(line)?)))?;
    let is_comment = |line: &str| line.starts_with('#') || line.starts_with("//");
    let lines = lines.filter(move |&(number, line)| number > start && !is_comment(line));
    let rows = lines.map(|(number, line)| (number, cells::split(line, table.delimiter)));
    let bus = match (table.address, table.result) {
        (None, None) => Err(Error::new(
            "is a capture of levels or of another bus; add an I2C analyser, and export its table",
        )),
        _ => table.read(rows),
    };
    Some(bus)
}

/// Where the columns are.
struct Table {
    delimiter: char,
    time: Option<usize>,
    address: Option<usize>,
    data: Option<usize>,
    read: Option<usize>,
    ack: Option<usize>,
    /// Logic 1's export has a row for each byte, with the number of its transfer.
    packet: Option<usize>,
    /// Logic 2's data table has a row for each event of each analyser.
    analyser: Option<usize>,
    kind: Option<usize>,
    /// Logic 1's list of decoded protocols has each event in words.
    result: Option<usize>,
}

/// What a row says. The bytes are still text, since only all rows together tell their radix.
#[derive(Default)]
struct Row<'a> {
    analyser: &'a str,
    packet: &'a str,
    address: &'a str,
    data: &'a str,
    time: &'a str,
    is_read: bool,
    is_refused: bool,
}

impl Table {
    fn headed(line: &str) -> Option<Self> {
        [',', ';', '\t'].into_iter().find_map(|delimiter| {
            let letters =
                |cell: &str| cell.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
            let headings = Vec::from_iter(cells::split(line, delimiter).into_iter().map(letters));
            let find = |names: &[&str]| headings.iter().position(|one| names.contains(&&**one));
            let table = Self {
                delimiter,
                time: find(&["times", "time", "starttime", "start"]),
                address: find(&["address"]),
                data: find(&["data"]),
                read: find(&["readwrite", "read"]),
                ack: find(&["acknak", "acknack", "ack"]),
                packet: find(&["packetid"]),
                analyser: find(&["name", "analyzername"]),
                kind: find(&["type"]),
                result: find(&["decodedprotocolresult"]),
            };
            let is_saleae = find(&["times", "starttime"]).is_some() && headings.len() > 1;
            (is_saleae || table.address.and(table.data).is_some()).then_some(table)
        })
    }

    fn row<'a>(&self, cells: &[&'a str]) -> Row<'a> {
        let cell = |column: Option<usize>| column.and_then(|at| cells.get(at)).map_or("", |it| *it);
        let is_any =
            |cell: &str, words: &[&str]| words.iter().any(|it| cell.eq_ignore_ascii_case(it));
        let mut row = Row {
            analyser: cell(self.analyser),
            packet: cell(self.packet),
            address: cell(self.address),
            data: cell(self.data),
            time: cell(self.time),
            is_read: is_any(cell(self.read), &["read", "r", "true", "yes", "1"]),
            is_refused: is_any(cell(self.ack), &["nak", "nack", "false", "no", "0"]),
        };
        if self.kind.is_some() && !is_any(cell(self.kind), &["address", "data"]) {
            (row.address, row.data) = ("", "");
        }
        // As in "Setup Write to [0x4E] + ACK" and "0x09 + ACK".
        if let Some((event, answer)) = cell(self.result).rsplit_once(" + ") {
            row.is_refused = answer == "NAK";
            match event.strip_suffix(']').and_then(|event| event.split_once(" to [")) {
                Some((setup, address)) => {
                    (row.address, row.is_read) = (address, setup.ends_with("Read"))
                }
                None => row.data = event,
            }
        }
        row
    }

    fn read<'a>(
        &self,
        rows: impl Iterator<Item = (usize, Vec<&'a str>)> + Clone,
    ) -> Result<Bus<'a>, Error> {
        let rows = rows.map(|(number, cells)| (number, self.row(&cells)));
        let addressed = rows.clone().filter(|(_, row)| !row.address.trim().is_empty());
        let analysers: HashSet<_> = addressed.map(|(_, row)| row.analyser).collect();
        // A repeated line of headings is no row.
        let rows = rows.filter(|(_, row)| {
            analysers.contains(row.analyser) && !row.address.eq_ignore_ascii_case("address")
        });
        let radixes =
            rows.clone().flat_map(|(_, row)| [row.address.trim(), row.data].map(Radix::of));
        let has_events = self.kind.or(self.result).is_some();
        let mut reader =
            Reader { radix: radixes.max().unwrap_or_default(), has_events, ..Reader::default() };
        for (number, row) in rows {
            reader.take(&row).map_err(|error| error.at_line(number))?;
        }
        // Logic 2 writes the same packet number in every row.
        reader.bus.is_run_together = !has_events && !reader.has_packets;
        Ok(reader.bus)
    }
}

#[derive(Default)]
struct Reader<'a> {
    bus: Bus<'a>,
    radix: Radix,
    /// Whether an address has a row of its own, and is not repeated beside each byte.
    has_events: bool,
    has_packets: bool,
    transfer: Option<(&'a str, &'a str, bool)>,
    latest: Option<Time>,
}

impl<'a> Reader<'a> {
    fn take(&mut self, row: &Row<'a>) -> Result<(), Error> {
        let has_data = !row.data.is_empty() && (row.data != " " || self.radix == Radix::Ascii);
        if !row.address.trim().is_empty() {
            let transfer = (row.packet, row.address, row.is_read);
            let before = self.transfer.replace(transfer);
            self.has_packets |= before.is_some_and(|(packet, ..)| {
                packet != row.packet && !packet.is_empty() && !row.packet.is_empty()
            });
            if self.has_events || before != Some(transfer) || !has_data {
                self.bus.start(row.analyser, Some(self.radix.byte(row.address)?), row.is_read);
            }
        }
        if has_data {
            let time = self.time(row)?;
            self.bus.byte(row.analyser, self.radix.byte(row.data)?, time);
        } else if row.is_refused {
            self.bus.refuse(row.analyser);
            self.transfer = None;
        }
        Ok(())
    }

    fn time(&mut self, row: &Row) -> Result<Option<Time>, Error> {
        if row.time.trim().is_empty() {
            return Ok(None);
        }
        let time = cells::time(row.time)?;
        match self.latest.replace(time) > Some(time) {
            true => Err(Error::new("the time runs backwards here; sort the rows by their time")),
            false => Ok(Some(time)),
        }
    }
}
