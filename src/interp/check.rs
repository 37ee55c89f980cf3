//! `trendlab check`: unknown names and bad options, found from the declarations without running.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::bind::Signature;
use super::builtin::{Builtin, Mode, Param, Type};
use super::call::Args;
use super::coerce::{coerce, not_a_word};
use super::{Interp, Value, invoke, names, statement};
use crate::error::{Error, Span, error};
use crate::syntax::ast::{CallExpr, Expr, ExprKind, Function, Name, Statement, StatementKind};

struct Checker<'a> {
    interp: &'a mut Interp,
    variables: BTreeSet<Rc<str>>,
    functions: BTreeMap<Rc<str>, Rc<Function>>,
    /// Functions are checked last, as they may use what the script defines after them.
    pending: Vec<(Rc<Function>, BTreeSet<Rc<str>>)>,
    included: Vec<PathBuf>,
    /// An `include` could not be followed, so any name may exist.
    open: bool,
    errors: Vec<Error>,
}

/// The mistakes that can be seen in a program, in the order of its text.
pub fn check(interp: &mut Interp, program: &[Statement]) -> Vec<Error> {
    let (included, variables) = (interp.including.clone(), BTreeSet::from(["pi".into()]));
    let mut checker = Checker {
        interp,
        variables,
        functions: BTreeMap::new(),
        pending: Vec::new(),
        included,
        open: false,
        errors: Vec::new(),
    };
    checker.block(program);
    let globals = checker.variables.clone();
    while let Some((function, outer)) = checker.pending.pop() {
        let parameters = function.parameters.iter().map(|name| name.text.clone());
        checker.variables = globals.iter().cloned().chain(outer).chain(parameters).collect();
        checker.block(&function.body);
    }
    checker.errors.sort_by_key(|error| error.0.span.map(|span| (span.source, span.start)));
    checker.errors
}

/// The names of a program's `param` lines, and whether it includes a script that may have more.
pub fn parameters(program: &[Statement]) -> (Vec<Rc<str>>, bool) {
    let (mut names, mut includes) = (Vec::new(), false);
    visit(program, &mut |statement| match &statement.kind {
        StatementKind::Param { name, .. } => names.push(name.text.clone()),
        StatementKind::Include(_) => includes = true,
        _ => {}
    });
    (names, includes)
}

/// Visits each statement of a block and of the loops and branches in it.
fn visit(body: &[Statement], each: &mut dyn FnMut(&Statement)) {
    for statement in body {
        each(statement);
        match &statement.kind {
            StatementKind::For { body, .. } | StatementKind::While { body, .. } => visit(body, each),
            StatementKind::Expr(expr) => expr.blocks().into_iter().for_each(|block| visit(block, each)),
            _ => {}
        }
    }
}

impl Checker<'_> {
    fn block(&mut self, body: &[Statement]) {
        body.iter().for_each(|statement| self.statement(statement));
    }

    /// A later turn of a loop sees what an earlier one assigned.
    fn looped(&mut self, body: &[Statement]) {
        visit(body, &mut |statement| {
            if let StatementKind::Assign { name, .. } = &statement.kind {
                self.variables.insert(name.text.clone());
            }
        });
        self.block(body);
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Assign { name, path, value } => {
                self.expr(value);
                path.iter().flat_map(|access| access.indexes()).for_each(|index| self.expr(index));
                if !path.is_empty() {
                    self.name(name, false);
                }
                self.variables.insert(name.text.clone());
            }
            StatementKind::Param { name, default } => {
                self.expr(default);
                self.variables.insert(name.text.clone());
            }
            StatementKind::Function(function) => {
                self.functions.insert(function.name.text.clone(), function.clone());
                self.pending.push((function.clone(), self.variables.clone()));
            }
            StatementKind::For { name, items, body } => {
                self.expr(items);
                self.variables.insert(name.text.clone());
                self.looped(body);
            }
            StatementKind::While { condition, body } => {
                self.expr(condition);
                self.looped(body);
            }
            StatementKind::Expr(expr) | StatementKind::Return(Some(expr)) => self.expr(expr),
            StatementKind::Print(items) => items.iter().for_each(|item| self.expr(item)),
            StatementKind::Assert { condition, message } => {
                std::iter::once(condition).chain(message).for_each(|part| self.expr(part))
            }
            StatementKind::Require(version) => match literal(version) {
                Some(value) => {
                    self.errors.extend(statement::require(&value).err().map(|error| error.at(version.span)))
                }
                None => self.expr(version),
            },
            StatementKind::Include(path) => match path.literal_text() {
                Some(name) => {
                    let failure = self.include(name).err();
                    self.open |= failure.is_some();
                    self.errors.extend(failure.map(|error| error.at(path.span)));
                }
                None => {
                    self.expr(path);
                    self.open = true;
                }
            },
            StatementKind::Break | StatementKind::Continue | StatementKind::Return(None) => {}
        }
    }

    fn include(&mut self, name: &str) -> Result<(), Error> {
        let path = self.interp.path(name);
        let identity = self.interp.host.identify(&path, false);
        if self.included.contains(&identity) {
            return Err(error!("include-cycle", name));
        }
        let text = crate::files::decode_script(&self.interp.host.read(&path)?, name)?;
        let program = self.interp.parse(name, &text)?;
        let outer = std::mem::replace(
            &mut self.interp.settings.folder,
            path.parent().map(Path::to_owned).unwrap_or_default(),
        );
        self.included.push(identity);
        self.block(&program);
        self.included.pop();
        self.interp.settings.folder = outer;
        Ok(())
    }

    fn is_defined(&self, word: &str) -> bool {
        self.open || self.variables.contains(word) || self.functions.contains_key(word)
    }

    fn name(&mut self, name: &Name, called: bool) {
        if !self.is_defined(&name.text) && self.interp.builtins[name.symbol].is_none() {
            let own = self.variables.iter().chain(self.functions.keys()).map(|name| &**name);
            self.errors.push(names::unknown(
                name,
                called,
                own.chain(self.interp.library.builtins().map(|builtin| builtin.name)),
            ));
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Name(name) => self.name(name, false),
            ExprKind::Call(call) => {
                match (self.functions.get(&call.head.text), self.interp.builtins[call.head.symbol]) {
                    (Some(own), _)
                        if own.parameters.len() != call.args.len()
                            && !self.variables.contains(&call.head.text) =>
                    {
                        self.errors.push(invoke::wrong_count(own, call.args.len()).at(expr.span));
                    }
                    (None, Some(builtin)) => return self.call(builtin, call, expr.span),
                    _ => self.name(&call.head, true),
                }
            }
            _ => {}
        }
        expr.children().into_iter().for_each(|child| self.expr(child));
        expr.blocks().into_iter().for_each(|block| self.block(block));
    }

    fn call(&mut self, builtin: &'static Builtin, call: &CallExpr, span: Span) {
        let mut signature = Signature { builtin, variant: None };
        let (mut place, mut given) = (0, BTreeSet::new());
        let errors = self.errors.len();
        for arg in call.args.iter().filter(|arg| arg.option.is_none()) {
            let open: Vec<&Param> =
                signature.params().filter(|param| param.is_positional()).skip(place).take(2).collect();
            let skips = matches!(open[..], [model, next] if model.takes_last_model() && match arg.value.bare_word() {
                Some(word) => !self.is_defined(word) && next.ty.has_word(word),
                None => matches!(model.ty, Type::Model) && literal(&arg.value).is_some(),
            });
            let Some(param) = open.get(usize::from(skips)) else {
                self.errors.push(signature.leftover(arg.value.bare_word()).at(arg.value.span));
                break;
            };
            place += usize::from(skips) + usize::from(param.mode != Mode::Rest);
            given.insert(param.name);
            self.argument(param, &arg.value, &mut signature);
        }
        for arg in &call.args {
            let Some((name, own)) = &arg.option else { continue };
            match signature.option(name) {
                Ok(param) if !given.insert(param.name) && param.mode != Mode::Fields => {
                    self.errors.push(error!("given-twice", name = &**name).at(*own));
                }
                Ok(param) => self.argument(param, &arg.value, &mut signature),
                // A kind that is in a variable brings options that cannot be known here.
                Err(_) if builtin.family().is_some() && signature.variant.is_none() => {}
                Err(error) => self.errors.push(error.at(*own)),
            }
        }
        // A lone argument may be either the model or what follows it.
        let unsure = builtin.params.first().is_some_and(|first| matches!(first.ty, Type::Model))
            && !call.args.is_empty();
        let missing = signature.params().find(|param| param.is_needed() && !given.contains(param.name));
        if let Some(param) = missing.filter(|_| self.errors.len() == errors && !unsure) {
            self.errors.push(signature.missing(param).at(span));
        }
    }

    fn argument(&mut self, param: &Param, expr: &Expr, signature: &mut Signature) {
        let word = expr.bare_word().or(expr.literal_text());
        if word.is_some_and(|word| param.ty.has_word(word)) {
            return signature.choose(param, word);
        }
        let failure = match (&expr.kind, param.ty) {
            (ExprKind::List(items), Type::Variants(_) | Type::Columns) => {
                return items.iter().for_each(|item| self.argument(param, item, signature));
            }
            // The columns are not known without running.
            (ExprKind::Name(_) | ExprKind::Text(_), Type::Column | Type::Columns | Type::Name) => return,
            (ExprKind::Name(name), _) if self.functions.contains_key(&name.text) => {
                return signature.choose(param, None);
            }
            (ExprKind::Name(name), ty) if !self.is_defined(&name.text) => {
                not_a_word(ty, &name.text, &Args::default())
            }
            _ => literal(expr).and_then(|value| {
                coerce(self.interp.library, signature.builtin.name, param, value, &Args::default()).err()
            }),
        };
        match failure {
            Some(error) => self.errors.push(error.at(expr.span)),
            None => self.expr(expr),
        }
    }
}

fn literal(expr: &Expr) -> Option<Value> {
    match &expr.kind {
        ExprKind::Number(x) => Some(Value::Number(*x)),
        ExprKind::Bool(flag) => Some(Value::Bool(*flag)),
        ExprKind::Numbers(values) => Some(Value::Numbers(values.clone())),
        _ => expr.literal_text().map(Value::from),
    }
}
