//! The work with other optics crates, as far as they can do it.

use crate::case::Case;

pub fn cases() -> Vec<Case> {
    [key_paths::cases(), lens::cases(), mapped::cases()].concat()
}

mod key_paths {
    use crate::case::{Case, cases};
    use crate::data::config::{Config, Server, Tls};

    macro_rules! days {
        () => {
            Config::backup().then(Server::tls()).then(Tls::days())
        };
    }

    pub fn cases() -> Vec<Case> {
        cases! { "rust-key-paths";
            "view" => |w| Config::main().then(Server::port()).get(&w.config).map_or(0, |n| *n),
            "preview" => |w| days!().get(&w.config).map_or(0, |n| *n),
            "set" => |w| {
                if let Some(n) = days!().get_mut(&mut w.config) {
                    *n = 90;
                }
            },
            "modify" => |w| {
                if let Some(n) = days!().get_mut(&mut w.config) {
                    *n += 1;
                }
            },
        }
    }
}

mod lens {
    use crate::case::{Case, cases};
    use lens_rs::*;

    pub fn cases() -> Vec<Case> {
        cases! { "lens-rs";
            "view" => |w| *w.config.view_ref(optics!(main.port)),
            "preview" => |w| w.config.preview_ref(optics!(backup.Some.tls.Some.days.Some)).map_or(0, |n| *n),
            "set" => |w| {
                if let Some(n) = w.config.preview_mut(optics!(backup.Some.tls.Some.days.Some)) {
                    *n = 90;
                }
            },
            "modify" => |w| {
                if let Some(n) = w.config.preview_mut(optics!(backup.Some.tls.Some.days.Some)) {
                    *n += 1;
                }
            },
            "modify each" => |w| {
                for n in w.config.traverse_mut(optics!(servers._mapped.port)) {
                    *n += 1;
                }
            },
        }
    }
}

/// The optics crate, whose getters return owned values.
mod mapped {
    use crate::case::{Case, cases};
    use crate::data::config::{Config, Server, Tls};
    use optics::{
        HasGetter, HasOver, HasSetter, HasTotalGetter, Prism, PrismImpl, mapped_lens, mapped_prism,
    };

    fn days() -> PrismImpl<Config, u64, impl Prism<Config, u64, GetterError = ()>> {
        let backup = mapped_prism(
            |c: &Config| c.backup.clone().ok_or(()),
            |c, s| c.backup = Some(s),
        );
        let tls = mapped_prism(|s: &Server| s.tls.clone().ok_or(()), |s, t| s.tls = Some(t));
        let days = mapped_prism(|t: &Tls| t.days.ok_or(()), |t, n| t.days = Some(n));
        backup
            .compose_with_prism::<(), _, _>(tls)
            .compose_with_prism::<(), _, _>(days)
    }

    pub fn cases() -> Vec<Case> {
        cases! { "optics";
            "view" => |w| {
                let main = mapped_lens(|c: &Config| c.main.clone(), |c, s| c.main = s);
                main.compose_with_lens(mapped_lens(|s: &Server| s.port, |s, n| s.port = n)).get(&w.config)
            },
            "preview" => |w| days().try_get(&w.config).unwrap_or(0),
            "set" => |w| days().set(&mut w.config, 90),
            "modify" => |w| days().over(&mut w.config, |n| n + 1),
        }
    }
}
