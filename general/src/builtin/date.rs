//! Built-ins of `date`.

pub use chrono::{Datelike, Timelike};
use chrono::{NaiveDate, NaiveDateTime};

/// Reads a date in ISO form with or without its time, or as `20160403`, `03/04/2016` or `03 April 2016`.
pub fn parse(text: &str) -> Option<NaiveDateTime> {
    let with_time = ["%Y-%m-%d %H:%M:%S", "%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S"];
    let timed = with_time.iter().find_map(|format| NaiveDateTime::parse_from_str(text, format).ok());
    // Run together, fewer than eight digits could be read in more ways than one.
    let formats = if text.len() == 8 { &["%Y%m%d"][..] } else { &[] };
    let mut formats = ["%Y-%m-%d", "%d/%m/%Y", "%d %B %Y"].iter().chain(formats);
    timed.or_else(|| formats.find_map(|format| NaiveDate::parse_from_str(text, format).ok()).map(Into::into))
}

/// The number of days from `start` to `end`, counted by the calendar.
pub fn days_to(start: NaiveDateTime, end: NaiveDateTime) -> Option<i32> {
    (end.date() - start.date()).num_days().try_into().ok()
}
