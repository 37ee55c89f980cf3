//! The tree.

use std::rc::Rc;

use crate::error::Span;

pub type Symbol = usize;

#[derive(Clone, Debug)]
pub struct Name {
    pub symbol: Symbol,
    /// Its place in the frame of the enclosing function. An empty slot falls back on the global.
    pub slot: Option<usize>,
    pub text: Rc<str>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StatementKind {
    Expr(Expr),
    /// `name = value`, or with a path `name.field[3] = value`.
    Assign {
        name: Name,
        path: Vec<Access>,
        value: Expr,
    },
    Function(Rc<Function>),
    For {
        name: Name,
        items: Expr,
        body: Vec<Statement>,
    },
    While {
        condition: Expr,
        body: Vec<Statement>,
    },
    Break,
    Continue,
    Return(Option<Expr>),
    Print(Vec<Expr>),
    Assert {
        condition: Expr,
        message: Option<Expr>,
    },
    Param {
        name: Name,
        default: Expr,
    },
    Require(Expr),
    Include(Expr),
}

#[derive(Debug)]
pub struct Function {
    pub name: Name,
    /// The parameters, which take the first slots.
    pub parameters: Vec<Name>,
    /// The name in each slot of the frame.
    pub locals: Vec<Symbol>,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    /// `na` is NaN.
    Number(f64),
    Bool(bool),
    Text(Vec<Piece>),
    Name(Name),
    /// A list written as plain numbers.
    Numbers(Rc<Vec<f64>>),
    List(Vec<Expr>),
    Record(Vec<(Rc<str>, Expr)>),
    /// Brackets, kept because `(exp)` is a value while `exp` may be a bare word.
    Group(Box<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    And(Box<Expr>, Box<Expr>),
    Or(Box<Expr>, Box<Expr>),
    Range(Box<Expr>, Box<Expr>),
    Call(Box<CallExpr>),
    Access(Box<Expr>, Box<Access>),
    If {
        branches: Vec<(Expr, Vec<Statement>)>,
        otherwise: Option<Vec<Statement>>,
    },
    Block(Vec<Statement>),
}

#[derive(Debug)]
pub enum Piece {
    Literal(String),
    Value { expr: Expr, decimals: Option<usize> },
}

#[derive(Debug)]
pub enum Access {
    Field(Rc<str>, Span),
    Index(Vec<Expr>, Span),
}

#[derive(Debug)]
pub struct CallExpr {
    pub head: Name,
    pub args: Vec<Argument>,
    /// Written without brackets.
    pub spaced: bool,
}

#[derive(Debug)]
pub struct Argument {
    pub option: Option<(Rc<str>, Span)>,
    pub value: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Operator {
    pub fn compares(self) -> bool {
        use Operator::*;
        matches!(self, Equal | Unequal | Less | AtMost | Greater | AtLeast)
    }

    pub fn sign(self) -> &'static str {
        ["+", "-", "*", "/", "%", "^", "==", "!=", "<", "<=", ">", ">="][self as usize]
    }
}

impl Expr {
    /// The word, if this is a name alone or `na`.
    pub fn bare_word(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Name(name) => Some(&name.text),
            ExprKind::Number(x) if x.is_nan() => Some("na"),
            _ => None,
        }
    }

    /// The text, if this is a quoted text with nothing to fill in.
    pub fn literal_text(&self) -> Option<&str> {
        let ExprKind::Text(pieces) = &self.kind else { return None };
        match pieces.as_slice() {
            [] => Some(""),
            [Piece::Literal(text)] => Some(text),
            _ => None,
        }
    }

    /// The expressions directly inside this one, blocks aside.
    pub fn children(&self) -> Vec<&Expr> {
        use ExprKind::*;
        match &self.kind {
            Number(_) | Bool(_) | Name(_) | Numbers(_) | Block(_) => Vec::new(),
            Text(pieces) => pieces
                .iter()
                .filter_map(|piece| if let Piece::Value { expr, .. } = piece { Some(expr) } else { None })
                .collect(),
            List(items) => items.iter().collect(),
            Record(entries) => entries.iter().map(|entry| &entry.1).collect(),
            Group(inner) | Negate(inner) | Not(inner) => vec![inner],
            Binary(_, left, right) | And(left, right) | Or(left, right) | Range(left, right) => {
                vec![left, right]
            }
            Call(call) => call.args.iter().map(|arg| &arg.value).collect(),
            Access(base, access) => std::iter::once(&**base).chain(access.indexes()).collect(),
            If { branches, .. } => branches.iter().map(|branch| &branch.0).collect(),
        }
    }

    /// The blocks directly inside this expression.
    pub fn blocks(&self) -> Vec<&[Statement]> {
        match &self.kind {
            ExprKind::Block(body) => vec![body],
            ExprKind::If { branches, otherwise } => {
                branches.iter().map(|branch| &branch.1).chain(otherwise).map(Vec::as_slice).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Access {
    pub fn indexes(&self) -> &[Expr] {
        match self {
            Access::Field(..) => &[],
            Access::Index(indexes, _) => indexes,
        }
    }

    pub fn span(&self) -> Span {
        let (Access::Field(_, span) | Access::Index(_, span)) = self;
        *span
    }
}
