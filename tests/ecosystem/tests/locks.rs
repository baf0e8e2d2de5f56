//! parking_lot's locks.

use fpoptics::prelude::*;
use std::sync::Arc;

macro_rules! tests {
    ($($name:ident: $locks:ident,)*) => {$(
        #[test]
        fn $name() {
            struct App {
                hits: $locks::Mutex<u32>,
                names: Arc<$locks::RwLock<Vec<String>>>,
            }
            let mut app = App {
                hits: 0.into(),
                names: Arc::new(vec!["a".to_owned(), String::new()].into()),
            };
            std::thread::scope(|scope| {
                for _ in 0..2 {
                    scope.spawn(|| optic!(App.hits).modify_locked(&app, |hits| *hits += 1));
                }
            });
            assert_eq!(optic!(App.hits.locked()).cloned(&app), Some(2));

            let names = optic!(App.names.locked()[..]);
            assert_eq!(names.filtered(String::is_empty).remove_all(&mut app), 1);
            // A read takes the read lock, so it may run beside another.
            let held = app.names.read();
            assert_eq!(names.cloned(&app).as_ref(), held.first());
        }
    )*};
}

tests! {
    the_locks_of_0_13: parking_lot,
    the_locks_of_0_12: parking_lot_0_12,
}
