//! Times Rust's standard library on the numbers in a file: `reference <i32|f64> <sort|select> <file>`.
//! Prints the milliseconds and the median.
use std::{cmp::Ordering, env, fmt::Display, fs, time::Instant};

fn time<T: Display>(mut v: Vec<T>, job: &str, compare: impl FnMut(&T, &T) -> Ordering) {
    let middle = v.len() / 2;
    let start = Instant::now();
    if job == "sort" {
        v.sort_unstable_by(compare);
    } else {
        v.select_nth_unstable_by(middle, compare);
    }
    println!("{} {}", start.elapsed().as_secs_f64() * 1e3, v[middle]);
}

fn main() {
    let args: Vec<String> = env::args().collect();
    let bytes = fs::read(&args[3]).expect("a readable file");
    if args[1] == "i32" {
        let v = bytes.chunks(4).map(|b| i32::from_ne_bytes(b.try_into().unwrap())).collect();
        time(v, &args[2], i32::cmp);
    } else {
        let v = bytes.chunks(8).map(|b| f64::from_ne_bytes(b.try_into().unwrap())).collect();
        time(v, &args[2], f64::total_cmp);
    }
}
