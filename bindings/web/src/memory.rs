//! The border with `page/engine/worker.ts`. Only bytes cross it, so it needs no generated glue.
//!
//! The page fills a part for the request and one for each file, calls [`run`], and reads two parts:
//! the answer and its file.

#![allow(unsafe_code, reason = "naming an export or an import counts as unsafe")]

use std::{cell::RefCell, mem};

use lcdtext_host::Error;
use serde::Deserialize;
use serde_json::Value;

use crate::{Answer, Engine, Request};

thread_local! {
    static ENGINE: RefCell<Engine> = RefCell::default();
    static INPUT: RefCell<Vec<Vec<u8>>> = RefCell::default();
    static OUTPUT: RefCell<[Vec<u8>; 2]> = RefCell::default();
}

#[derive(Deserialize)]
struct Envelope {
    request: Request,
    names: Vec<String>,
}

#[cfg(target_arch = "wasm32")]
mod page {
    #[link(wasm_import_module = "page")]
    unsafe extern "C" {
        pub safe fn progress(share: f64);
        pub safe fn panicked(start: *const u8, length: usize);
    }
}

/// Elsewhere the crate is only linted and tested, and no page listens.
#[cfg(not(target_arch = "wasm32"))]
mod page {
    pub fn progress(_: f64) {}
    pub fn panicked(_: *const u8, _: usize) {}
}

/// Adds a part to the next request, and returns where the page is to write it.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    let mut part = vec![0; length];
    let start = part.as_mut_ptr();
    INPUT.with_borrow_mut(|parts| parts.push(part));
    start
}

#[unsafe(no_mangle)]
extern "C" fn run() {
    std::panic::set_hook(Box::new(|panic| {
        let message = format!("{panic}; please report this as a bug");
        page::panicked(message.as_ptr(), message.len());
    }));
    let mut file = Vec::new();
    let reply = match answer(INPUT.with_borrow_mut(mem::take)) {
        Ok(Answer::Json(value)) => Ok(value),
        Ok(Answer::File(bytes)) => {
            file = bytes;
            Ok(Value::Null)
        }
        Err(error) => Err(error.to_string()),
    };
    OUTPUT.set([serde_json::to_vec(&reply).expect("it is JSON already"), file]);
}

#[unsafe(no_mangle)]
extern "C" fn reply_start(part: usize) -> *const u8 {
    OUTPUT.with_borrow(|parts| parts[part].as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply_length(part: usize) -> usize {
    OUTPUT.with_borrow(|parts| parts[part].len())
}

fn answer(parts: Vec<Vec<u8>>) -> Result<Answer, Error> {
    let mut parts = parts.into_iter();
    let Envelope { request, names } = serde_json::from_slice(&parts.next().unwrap_or_default())
        .map_err(|cause| Error::new(format!("the page's request is malformed: {cause}")))?;
    let files = Vec::from_iter(names.into_iter().zip(parts));
    let mut progress = |done, total: usize| page::progress(done as f64 / total.max(1) as f64);
    ENGINE.with_borrow_mut(|engine| engine.answer(request, &files, &mut progress))
}
