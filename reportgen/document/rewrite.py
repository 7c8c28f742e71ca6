"""What is added to a chapter's syntax tree, so that it sees calculated values and its traps are noticed."""

from jinja2 import nodes

from reportgen.base.sandbox import Instrument
from reportgen.document.loops import lost_sets

_OF_CALC_LINES = ("_calc_line", "_calc_lines", "_calc_block")


class Rewrite(Instrument):
    def visit_Template(self, node: nodes.Template) -> nodes.Node:
        self._lost = set(map(id, lost_sets(node)))
        self._typed_numbers = set(_names_of_typed_numbers(node))
        return self.generic_visit(node)

    def visit_Name(self, node: nodes.Name) -> nodes.Node:
        return self.through("_known", node, nodes.Const(node.name)) if node.ctx == "load" else node

    def visit_Const(self, node: nodes.Const) -> nodes.Node:
        return self.through("_authored", node) if isinstance(node.value, str) else node

    def visit_Call(self, node: nodes.Call) -> nodes.Node:
        callee = node.node
        self.generic_visit(node)
        # A name is a function only before `(`, so `table = 3` does not hide `table(...)`.
        node.node = callee if isinstance(callee, nodes.Name) else node.node
        return node

    def visit_Filter(self, node: nodes.Filter) -> nodes.Node:
        # The names handed to a calc line are only offered to it; the line looks up its own steps.
        offered = node.args.pop() if node.name in _OF_CALC_LINES and node.args else None
        self.generic_visit(node)
        node.args += [offered] if offered else []
        return node

    def visit_Assign(self, node: nodes.Assign) -> nodes.Node:
        self.generic_visit(node)
        if id(node) in self._lost and isinstance(node.target, nodes.Name):
            node.node = self.through("_lost_set", node.node, nodes.Const(node.target.name))  # type: ignore[arg-type]
        return node

    def visit_Getitem(self, node: nodes.Getitem) -> nodes.Node:
        """A number that the author typed may be meant as a row's name; one from a count is a position."""
        key = node.arg
        typed = _is_whole_number(key) or (isinstance(key, nodes.Name) and key.name in self._typed_numbers)
        self.generic_visit(node)
        return self.through("_at_position", node.node, node.arg) if typed else node

    def visit_Compare(self, node: nodes.Compare) -> nodes.Node:
        other = node.ops[0].expr
        self.generic_visit(node)
        if (
            node.ops[0].op not in ("in", "notin")
            and isinstance(other, nodes.Const)
            and isinstance(other.value, str)
        ):
            node.expr = self.through("_compared", node.expr, other)
        return node

    def visit_If(self, node: nodes.If | nodes.CondExpr) -> nodes.Node:
        self.generic_visit(node)
        node.test = self._tested(node.test)  # type: ignore[arg-type]
        return node

    visit_CondExpr = visit_If

    def _tested(self, test: nodes.Expr) -> nodes.Expr:
        """An author who asks whether a selection has rows knows that it may have none."""
        if isinstance(test, nodes.Not):
            test.node = self._tested(test.node)
        elif isinstance(test, nodes.And | nodes.Or):
            test.left, test.right = self._tested(test.left), self._tested(test.right)
        elif isinstance(test, nodes.Compare):
            counts = isinstance(test.expr, nodes.Filter) and test.expr.name in ("length", "count")
            test.expr = self._tested(test.expr) if counts else test.expr
        elif isinstance(test, nodes.Filter) and test.name in ("length", "count") and test.node:
            test.node = self._tested(test.node)
        else:
            return self.through("_tested", test)
        return test

    def visit_For(self, node: nodes.For) -> list[nodes.Node]:  # type: ignore[override]
        if node.else_:
            node.iter = self.through("_tested", node.iter)  # type: ignore[arg-type]
        super().visit_For(node)

        def event(name: str) -> nodes.Node:
            return nodes.ExprStmt(
                self.through(name, nodes.Const(None, lineno=node.lineno)), lineno=node.lineno
            )

        node.body.insert(0, event("_next_turn"))
        return [event("_start_loop"), node, event("_end_loop")]


def _is_whole_number(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Const) and type(node.value) is int


def _names_of_typed_numbers(template: nodes.Template) -> list[str]:
    """As in `{% set n = 3 %}` and `{% for n in [2, 3] %}`."""
    found: list[nodes.Node] = []
    for node in template.find_all((nodes.Assign, nodes.For)):
        if isinstance(node, nodes.Assign) and _is_whole_number(node.node):
            found.append(node.target)
        elif isinstance(node, nodes.For) and isinstance(node.iter, nodes.List):
            found += [node.target] if all(map(_is_whole_number, node.iter.items)) else []
    return [target.name for target in found if isinstance(target, nodes.Name)]
