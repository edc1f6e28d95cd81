//! The binary operators that C, C#, Go and Java share.

/// The meaning of a token of the caller's `Kind`, which has its own names for `*` and `&`.
macro_rules! c_style_binary_op {
    ($token:expr, times = $times:ident, and = $and:ident) => {
        match $token {
            Kind::Plus => BinaryOp::Add,
            Kind::Minus => BinaryOp::Subtract,
            Kind::$times => BinaryOp::Multiply,
            Kind::Slash => BinaryOp::Quotient,
            Kind::Percent => BinaryOp::Remainder,
            Kind::$and => BinaryOp::BitAnd,
            Kind::BitOr => BinaryOp::BitOr,
            Kind::BitXor => BinaryOp::BitXor,
            Kind::ShiftLeft => BinaryOp::ShiftLeft,
            Kind::ShiftRight => BinaryOp::ShiftRight,
            Kind::Equal => BinaryOp::Equal,
            Kind::NotEqual => BinaryOp::NotEqual,
            Kind::Less => BinaryOp::Less,
            Kind::LessOrEqual => BinaryOp::LessOrEqual,
            Kind::Greater => BinaryOp::Greater,
            Kind::GreaterOrEqual => BinaryOp::GreaterOrEqual,
            _ => BinaryOp::Other,
        }
    };
}
pub(crate) use c_style_binary_op;
