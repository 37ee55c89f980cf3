//! Questions about a program's tree that need no running.

use super::ast::{Expr, ExprKind, Statement, StatementKind};

impl Statement {
    /// The expressions directly in this statement, and the block of a loop or a function.
    fn parts(&self) -> (Vec<&Expr>, &[Statement]) {
        use StatementKind::*;
        match &self.kind {
            Expr(only) | Require(only) | Include(only) | Param { default: only, .. } => (vec![only], &[]),
            Assign { path, value, .. } => {
                (path.iter().flat_map(|step| step.indexes()).chain([value]).collect(), &[])
            }
            Function(function) => (Vec::new(), &function.body),
            For { items: head, body, .. } | While { condition: head, body } => (vec![head], body),
            Break | Continue => (Vec::new(), &[]),
            Return(value) => (value.iter().collect(), &[]),
            Print(items) => (items.iter().collect(), &[]),
            Assert { condition, message } => (message.iter().chain([condition]).collect(), &[]),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Statement(&'a Statement),
    Expr(&'a Expr),
}

/// Visits everything in a program in the order of running: a statement comes after its expressions and before its block.
pub fn walk<'a>(program: &'a [Statement], each: &mut dyn FnMut(Node<'a>)) {
    for statement in program {
        let (exprs, block) = statement.parts();
        exprs.into_iter().for_each(|expr| walk_expr(expr, each));
        each(Node::Statement(statement));
        walk(block, each);
    }
}

pub fn walk_expr<'a>(expr: &'a Expr, each: &mut dyn FnMut(Node<'a>)) {
    each(Node::Expr(expr));
    expr.children().into_iter().for_each(|child| walk_expr(child, each));
    expr.blocks().into_iter().for_each(|block| walk(block, each));
}

impl<'a> Node<'a> {
    /// The global variable or function that this node reads.
    pub fn reads(self) -> Option<&'a str> {
        let name = match self {
            Node::Expr(Expr { kind: ExprKind::Name(name), .. }) => name,
            Node::Expr(Expr { kind: ExprKind::Call(call), .. }) => &call.head,
            Node::Statement(Statement { kind: StatementKind::Assign { name, path, .. }, .. })
                if !path.is_empty() =>
            {
                name
            }
            _ => return None,
        };
        name.slot.is_none().then_some(&name.text)
    }

    /// The global name that this node gives a new value.
    pub fn sets(self) -> Option<&'a str> {
        let Node::Statement(statement) = self else { return None };
        let name = match &statement.kind {
            StatementKind::Assign { name, .. }
            | StatementKind::For { name, .. }
            | StatementKind::Param { name, .. } => name,
            StatementKind::Function(function) => &function.name,
            _ => return None,
        };
        name.slot.is_none().then_some(&name.text)
    }

    /// Where it starts in its script.
    pub fn start(self) -> usize {
        match self {
            Node::Statement(statement) => statement.span.start as usize,
            Node::Expr(expr) => expr.span.start as usize,
        }
    }
}
