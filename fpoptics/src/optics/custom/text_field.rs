//! Foci of different types, read and written as text.

use crate::optics::run::miss::where_missed;
use crate::optics::run::probe::finds;
use crate::{AffineSetter, Missing};
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::str::FromStr;

type BoxedError = Box<dyn Error + Send + Sync>;

/// A path into an `S` whose focus is read and written as text, so that fields of different types
/// can share a `Vec`. Needs the `alloc` feature.
///
/// It is `Clone + Send + Sync`. `'o` is the life of what the optic borrows.
///
/// ```
/// use fpoptics::{TextField, optic};
///
/// struct Server { host: String, port: u16 }
///
/// let mut server = Server { host: "a".into(), port: 80 };
/// let fields = [TextField::new(optic!(Server.host)), TextField::new(optic!(Server.port))];
/// assert_eq!(fields[1].set(&mut server, "443").unwrap(), "80");
/// assert_eq!(fields[1].set(&mut server, "web").unwrap_err().to_string(), "bad value for `.port`");
/// assert_eq!(fields.map(|field| field.get(&server).unwrap()), ["a", "443"]);
/// ```
pub struct TextField<'o, S: ?Sized>(Arc<dyn AsText<S> + Send + Sync + 'o>);

impl<'o, S: ?Sized> TextField<'o, S> {
    /// Takes any path to at most one focus that has `Display` and `FromStr`.
    pub fn new<O>(optic: O) -> Self
    where
        O: AffineSetter<Source = S> + Send + Sync + 'o,
        O::Focus: Textual,
    {
        Self(Arc::new(optic))
    }

    /// The focus, as text.
    ///
    /// # Errors
    ///
    /// [`Missing`], if a step finds nothing.
    pub fn get(&self, source: &S) -> Result<String, Missing> {
        self.0.text(source)
    }

    /// Parses `text`, sets the focus to it, and returns the old focus as text.
    ///
    /// # Errors
    ///
    /// [`TextFieldError`], if a step finds nothing or else `text` does not parse. Nothing has then changed.
    pub fn set(&self, source: &mut S, text: &str) -> Result<String, TextFieldError> {
        self.0.set_text(source, text)
    }
}

impl<S: ?Sized> Clone for TextField<'_, S> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<S: ?Sized> Debug for TextField<'_, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "TextField(_{})", self.0.path_text())
    }
}

/// The error of [`TextField::set`].
#[derive(Debug)]
#[non_exhaustive]
pub enum TextFieldError {
    /// A step found nothing.
    Missing(Missing),
    /// The text did not parse.
    #[non_exhaustive]
    Parse {
        /// The field's path.
        path: String,
        /// The error of `FromStr`.
        source: Box<dyn Error + Send + Sync>,
    },
}

impl Display for TextFieldError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(missing) => Display::fmt(missing, f),
            Self::Parse { path, .. } => write!(f, "bad value for `{path}`"),
        }
    }
}

impl Error for TextFieldError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Missing(_) => None,
            Self::Parse { source, .. } => Some(&**source),
        }
    }
}

/// What a [`TextField`] can hold.
///
/// It implements `Display`, and `FromStr` with an error that can be boxed.
#[diagnostic::on_unimplemented(
    message = "a `TextField` needs a focus with `Display` and `FromStr`, but this path ends at `{Self}`",
    label = "cannot be read and written as text",
    note = "for an `Option`, end the path in `?`, or in `?+` to let `set` create the value"
)]
pub trait Textual: Display + FromStr<Err: Into<BoxedError>> {}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Display + FromStr<Err: Into<BoxedError>>> Textual for T {}

trait AsText<S: ?Sized> {
    fn text(&self, source: &S) -> Result<String, Missing>;

    fn set_text(&self, source: &mut S, text: &str) -> Result<String, TextFieldError>;

    fn path_text(&self) -> String;
}

impl<O: AffineSetter<Focus: Textual>> AsText<O::Source> for O {
    fn text(&self, source: &O::Source) -> Result<String, Missing> {
        let text = self
            .try_for_each(source, |focus| Err(focus.to_string()))
            .err();
        text.ok_or_else(|| where_missed(self, source, false))
    }

    fn set_text(&self, source: &mut O::Source, text: &str) -> Result<String, TextFieldError> {
        let missing =
            |source: &O::Source| TextFieldError::Missing(where_missed(self, source, true));
        let mut value = match text.parse::<O::Focus>() {
            Ok(value) => value,
            Err(_) if !finds(self, source, true) => return Err(missing(source)),
            Err(error) => {
                return Err(TextFieldError::Parse {
                    path: self.path_text(),
                    source: error.into(),
                });
            }
        };
        let mut old = None;
        self.modify(source, |focus| {
            old = Some(focus.to_string());
            core::mem::swap(focus, &mut value);
        });
        old.ok_or_else(|| missing(source))
    }

    fn path_text(&self) -> String {
        self.path().to_string()
    }
}
