//! The optional `pub struct Name;` that starts the macro.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Token, Visibility};

use crate::emit::rust::Declaration;

/// The declaration of the generated type, and the rules that follow it.
pub(super) fn split(tokens: TokenStream) -> syn::Result<(Declaration, TokenStream)> {
    let parser = |input: ParseStream<'_>| {
        let declaration = if starts_with_header(&input.fork()) { header(input)? } else { unnamed() };
        Ok((declaration, input.parse()?))
    };
    parser.parse2(tokens)
}

/// Attributes alone do not tell, since a rule may have them too.
fn starts_with_header(input: ParseStream<'_>) -> bool {
    Attribute::parse_outer(input).is_ok() && input.parse::<Visibility>().is_ok() && input.peek(Token![struct])
}

fn header(input: ParseStream<'_>) -> syn::Result<Declaration> {
    let attributes = Attribute::parse_outer(input)?;
    let visibility = input.parse::<Visibility>()?.into_token_stream();
    input.parse::<Token![struct]>()?;
    let name = input.parse()?;
    input.parse::<Token![;]>()?;
    Ok(Declaration { attributes: quote!(#(#attributes)*), visibility, name })
}

fn unnamed() -> Declaration {
    let name = Ident::new("Program", Span::call_site());
    Declaration { attributes: TokenStream::new(), visibility: TokenStream::new(), name }
}
