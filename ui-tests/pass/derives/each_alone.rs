//! Each derive, imported alone, beside only the trait that its use needs.
#![deny(warnings)]

mod lens {
    #[derive(fpoptics::Lens)]
    pub struct Point(pub u8);
}

mod affine {
    #[derive(fpoptics::Affine)]
    pub struct User {
        pub email: Option<u8>,
    }
}

mod prism {
    #[derive(fpoptics::Prism)]
    pub enum Shape {
        Circle(u8),
    }
}

mod iso {
    #[derive(fpoptics::Iso)]
    pub struct Id(pub u8);
}

mod optics {
    #[derive(fpoptics::Optics)]
    pub struct Row {
        pub cells: Vec<u8>,
    }
}

fn main() {
    use fpoptics::{AffineFold, Getter, Iso, Prism};
    assert_eq!(lens::Point::field_0_lens().view(&lens::Point(1)), &1);
    assert_eq!(affine::User::email_affine().preview(&affine::User { email: None }), None);
    let prism::Shape::Circle(radius) = prism::Shape::circle_prism().review(2);
    assert_eq!(iso::Id::iso().into_focus(iso::Id(radius)), 2);
    assert_eq!(optics::Row::cells_affine(0).preview(&optics::Row { cells: vec![3] }), Some(&3));
}
