//! The guides, the recipes and the reference pages. This module exists only in the documentation.
//!
//! | Page | Covers |
//! |---|---|
//! | [A guide to data](data_guide) | from a task to a macro or a path |
//! | [A guide to errors](errors_guide) | from `#[from]` to context, properties and a trace |
//! | [Optics](optics) | steps, creating, moving, containers, kinds, compile errors |
//! | [Foreign types](foreign) | the variants, methods and visitors of other crates |
//! | [Many foci](many) | branches, removing, places, trees |
//! | [Run-time paths](run_time_paths) | boxed optics, text fields, JSON pointers |
//! | [Derives](derives) | the generated functions and `#[optic(..)]` |
//! | [Errors](errors) | `lift`, context, locations, properties, reports, compile errors |
//! | [Data recipes](cookbook), [error recipes](error_recipes) | documents, rules, trees, locks; an HTTP status, span traces |
//! | Moving [from thiserror](from_thiserror) and [from snafu](from_snafu) | what to change, and every difference |
//! | [Performance](performance), [other libraries](comparison) | the costs, and when to pick plain Rust or another library |

/// Declares a module for each page. Markdown takes the first definition of a link, so those in `links.md` replace
/// the page's own, which lead to files.
macro_rules! pages {
    ($($name:ident: $file:literal,)*) => {$(
        #[doc = concat!(include_str!("links.md"), "\n", include_str!(concat!("../../docs/", $file)))]
        pub mod $name {}
    )*};
}

pages! {
    comparison: "comparison.md",
    cookbook: "cookbook.md",
    data_guide: "data-guide.md",
    derives: "derives.md",
    error_recipes: "error-recipes.md",
    errors: "errors.md",
    errors_guide: "errors-guide.md",
    foreign: "foreign.md",
    from_snafu: "from-snafu.md",
    from_thiserror: "from-thiserror.md",
    many: "many.md",
    optics: "optics.md",
    performance: "performance.md",
    run_time_paths: "run-time-paths.md",
}
