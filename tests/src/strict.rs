//! Every macro under the strictest lints and the most hostile scope. Each edition compiles it.

#![no_implicit_prelude]
#![forbid(
    absolute_paths_not_starting_with_crate,
    anonymous_parameters,
    dead_code,
    elided_lifetimes_in_paths,
    explicit_outlives_requirements,
    let_underscore_drop,
    meta_variable_misuse,
    missing_docs,
    redundant_imports,
    redundant_lifetimes,
    single_use_lifetimes,
    trivial_casts,
    trivial_numeric_casts,
    unnameable_types,
    unreachable_code,
    unreachable_patterns,
    unreachable_pub,
    unsafe_code,
    unused_import_braces,
    unused_imports,
    unused_lifetimes,
    unused_macro_rules,
    unused_parens,
    unused_results,
    unused_variables,
    drop_bounds,
    private_bounds,
    private_interfaces,
    non_local_definitions
)]
#![deny(
    warnings,
    unused_qualifications,
    clippy::all,
    clippy::pedantic,
    clippy::nursery,
    clippy::impl_trait_in_params,
    clippy::shadow_unrelated
)]

/// Shadows the names that generated code might be tempted to use.
pub mod shadowed {
    use ::fpoptics::{ErrorHierarchy, Optics};

    macro_rules! shadow {
        ($($name:ident)*) => {$(
            /// Not the real one.
            pub struct $name;
        )*};
    }
    shadow!(Some None Ok Err Option Result Box Copy Clone Sized From Into Error Display Iterator Fn Held Then);

    /// Not the real one.
    pub mod core {}
    /// Not the real one.
    pub mod fpoptics {}

    /// Every kind of field.
    #[derive(Optics)]
    pub struct Record<'a, T: ?::core::marker::Sized, const N: usize> {
        /// Plain.
        pub id: u8,
        /// Optional.
        pub name: ::core::option::Option<&'a str>,
        /// Indexed.
        pub row: [u8; N],
        /// On its way out.
        #[deprecated = "use `name`"]
        pub old: ::core::option::Option<u8>,
        /// Last.
        pub rest: T,
    }

    /// One field.
    #[derive(Optics)]
    pub struct Newtype<T>(pub T);

    /// One variant, so a wildcard arm is unreachable.
    #[derive(Optics)]
    pub enum Single {
        /// The one.
        Only {
            /// Its field.
            value: u8,
        },
    }

    /// Every kind of variant, and all of it deprecated.
    #[deprecated]
    #[derive(Optics, ErrorHierarchy, ::core::fmt::Debug)]
    #[hierarchy(context)]
    pub enum Old {
        /// Unit.
        #[error("unit")]
        Unit,
        /// Tuple.
        #[deprecated]
        #[error("{0} {1:>4}")]
        Pair(u8, u8),
        /// Converted.
        #[error("{source}")]
        Source {
            /// The cause.
            #[deprecated]
            #[from]
            source: ::core::fmt::Error,
        },
    }

    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[error("private")]
    struct Private(#[from] ::core::fmt::Error);

    /// Hides its field, and that field's type.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[error(transparent)]
    pub struct Hidden(#[from(also(::core::fmt::Error))] Private);

    /// Every kind of message and source.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[hierarchy(prefix = "strict: ", doc, boxed, context)]
    pub enum Failure<'a, T> {
        /// no {0} in {1:?}
        Absent(&'a str, T),
        /// Arguments.
        #[error("{} {width:width$} {}", .path.display(), width + 1)]
        Arguments {
            /// Used by shorthand.
            path: ::std::path::PathBuf,
            /// Used by name.
            width: usize,
            /// Not used.
            spare: u8,
        },
        /// boxed
        Boxed(
            #[from(boxed, also(::core::fmt::Error))] ::std::boxed::Box<Hidden>,
            #[location] &'static ::core::panic::Location<'static>,
            ::core::option::Option<::std::backtrace::Backtrace>,
        ),
        /// with context
        Context {
            /// Borrowed, and kept by the closure.
            name: &'a str,
            /// Converted.
            path: ::std::path::PathBuf,
            /// The cause.
            source: Hidden,
            /// Filled.
            #[location]
            place: &'static ::core::panic::Location<'static>,
        },
        /// never
        Never(#[source] ::core::convert::Infallible),
        /// optional
        Optional(#[from] ::core::option::Option<::std::io::Error>),
    }

    /// Converts from a type without values, and names the crate with its own tokens.
    #[derive(Optics, ErrorHierarchy, ::core::fmt::Debug)]
    #[optic(crate = ::fpoptics)]
    #[hierarchy(crate = ::fpoptics, boxed)]
    #[error("never")]
    pub enum Unfailing {
        /// Cannot be made.
        Never(#[from] ::core::convert::Infallible),
        /// Can.
        Format(#[from(also(::core::fmt::Error))] Hidden),
    }

    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[hierarchy(context)]
    #[error("no message shows these fields")]
    enum Unread {
        Status {
            status: u16,
        },
        Filled(
            #[from] ::core::fmt::Error,
            #[location] &'static ::core::panic::Location<'static>,
            ::std::backtrace::Backtrace,
        ),
    }

    /// Makes an error whose fields nothing reads.
    #[must_use]
    pub fn unread() -> impl ::core::error::Error {
        Unread::Status { status: 500 }
    }

    /// Has a property with a default and one without, and fields that fill themselves.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[hierarchy(context(pub), property(status: u16, name: &str = "none"))]
    #[error("answering")]
    pub enum Answering<E> {
        /// Asks a type parameter.
        Generic(#[source] E),
        /// Asks itself.
        Again(#[source] ::std::boxed::Box<Self>),
        /// Answers from its fields.
        #[hierarchy(status = *.code + *.code, name = .name)]
        Own {
            /// The status.
            code: u16,
            /// The name.
            name: ::std::string::String,
            /// Any error, or none.
            source: ::core::option::Option<::std::sync::Arc<dyn ::core::error::Error>>,
            /// Filled at the call.
            #[hierarchy(auto = ::core::panic::Location::caller().line())]
            line: u32,
        },
        /// Converts.
        #[hierarchy(status = 500)]
        Format(#[from] ::core::fmt::Error, #[hierarchy(auto = 1)] u8),
    }

    /// Has properties, but no variant to answer, and nothing calls them.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[hierarchy(property(status: u16, retryable: bool = false))]
    pub enum Empty {}

    /// A trait of the user's.
    pub trait Coded: ::core::error::Error {
        /// Required.
        fn code(&self) -> u8;
        /// Borrowed.
        fn subject(&self) -> &str;
    }

    /// Implements a trait, and has properties with modifiers.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[hierarchy(property(Coded::code: u8, Coded::subject: &str = "none"))]
    #[hierarchy(property(
        #[must_use = "it is free"] #[inline(never)] const level: u8 = 0,
        pub(crate) const rank: u8,
        #[deprecated] old: u8 = 0,
    ))]
    #[error("coding")]
    pub enum Coding<'a, E> {
        /// Asks a type parameter.
        #[hierarchy(rank = 1)]
        Generic(#[source] E),
        /// Asks itself.
        Again(#[source] ::std::boxed::Box<Self>),
        /// Answers from its fields, and asks what cannot answer.
        #[hierarchy(code = *.0, subject = .1, rank = *.0)]
        Own(u8, &'a str, #[source] ::core::option::Option<Hidden>),
    }

    /// Has a function that takes a key.
    #[derive(Optics)]
    pub struct Table {
        /// By name.
        pub rows: ::std::collections::BTreeMap<u8, u8>,
    }

    /// Converts into a pointer, and into a type without values.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[error("pointing")]
    pub enum Pointing {
        /// Coerces.
        Shared(
            #[from(also(Hidden))] ::std::sync::Arc<dyn ::core::error::Error + ::core::marker::Send>,
        ),
        /// Cannot be made.
        Never(#[from(also(Empty))] Void),
    }

    /// Has no values.
    #[derive(ErrorHierarchy, ::core::fmt::Debug)]
    #[error("void")]
    pub struct Void(#[from] Empty);

    macro_rules! restricted {
        ($name:ident) => {
            /// A macro wrote its visibilities, and nothing calls its functions.
            #[derive(Optics, ErrorHierarchy, ::core::fmt::Debug)]
            #[hierarchy(context, property(pub(crate) status: u16 = 500))]
            #[error("restricted")]
            pub struct $name {
                pub(crate) rows: ::std::collections::BTreeMap<u8, u8>,
                pub(super) source: ::core::fmt::Error,
            }
        };
    }
    restricted!(Restricted);

    /// Formats late, with arguments and without.
    #[must_use]
    pub fn messages(name: &str) -> [::std::string::String; 2] {
        [
            ::core::convert::Into::into(::fpoptics::message!("no {name}")),
            ::core::convert::Into::into(::fpoptics::message!("none")),
        ]
    }

    /// Leaves early.
    ///
    /// # Errors
    ///
    /// Always.
    pub fn leave(level: f32) -> ::core::result::Result<(), Hidden> {
        ::fpoptics::ensure!(level > 0.5, ::core::fmt::Error);
        ::fpoptics::bail!(::core::fmt::Error);
    }

    /// A named lens.
    pub struct First;
    ::fpoptics::impl_lens!(First: (u8, u8) => u8, |pair| &pair.0, |pair| &mut pair.0);

    /// A named prism.
    pub struct Good;
    ::fpoptics::impl_prism!(
        Good: ::core::option::Option<u8> => u8,
        ::core::option::Option::as_ref,
        ::core::option::Option::as_mut,
        ::core::option::Option::Some,
        |source| source.ok_or(source),
    );

    /// A short path, and one long enough to be built in parts.
    #[must_use]
    pub fn paths(rows: &[Record<'_, [[u8; 1]; 1], 1>]) -> [bool; 2] {
        let short = ::fpoptics::optic!([Record<'_, [[u8; 1]; 1], 1>][..].name?);
        let long = ::fpoptics::optic!(
            [Record<'_, [[u8; 1]; 1], 1>][0].rest[0].filtered(|_| true).first().filtered(|_| true)
                .filtered(|_| true).filtered(|_| true).filtered(|n| *n > 0)
        );
        [
            ::fpoptics::Optic::exists(&short, rows),
            ::fpoptics::Optic::exists(&long, rows),
        ]
    }
}
