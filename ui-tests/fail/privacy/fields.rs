use fpoptics::prelude::*;

mod bank {
    #[derive(fpoptics::Optics)]
    pub struct Account {
        balance: Option<u32>,
    }
}

fn derived() {
    let _ = bank::Account::balance_lens(); //~
    let _ = bank::Account::balance_affine(); //~
    let _ = bank::Account::iso(); //~
}

fn written() {
    let _ = optic!(bank::Account.balance); //~
}

fn main() {}
