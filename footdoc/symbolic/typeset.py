"""Printed expressions as plain text and as HTML. One set of bracket rules serves both."""

from html import escape

from footdoc.symbolic.printed import Node
from footdoc.units.display import MINUS, with_unit

# How tightly a node holds together. It is bracketed where its place asks for more.
SUM, SIGNED, QUOTIENT, PRODUCT, MEASURE, POWER, ATOM = range(7)
NO_BREAK = "\u00a0"


class Text:
    """One line of plain text."""

    glue = " "

    def line(self, node: Node) -> str:
        return self._set(node, SUM, stack=True)

    def symbol(self, name: str) -> str:
        return name

    def number(self, node: Node) -> str:
        return with_unit(node.text, node.unit)

    def power(self, base: str, exponent: Node) -> str:
        return f"{base}^{self._set(exponent, ATOM)}"

    def root(self, operand: Node) -> str:
        return f"√{self._set(operand, ATOM)}"

    def governing(self, term: str) -> str:
        return f"{term} [governs]"

    def stacked(self, node: Node) -> str | None:
        """The fraction set one part above the other, or None to keep it on the line."""
        return None

    def _set(self, node: Node, least: int, *, stack: bool = False) -> str:
        text, holds = self._bare(node, stack and least <= PRODUCT)
        if holds >= least:
            return text
        return f"({self._bare(node, False)[0] if stack else text})"

    def _bare(self, node: Node, stack: bool) -> tuple[str, int]:
        args = node.args
        match node.op:
            case "symbol":
                return self.symbol(node.text), ATOM
            case "number":
                return self.number(node), SIGNED if node.text.startswith(MINUS) else MEASURE if node.unit else ATOM
            case "add":
                text = self._set(args[0], SIGNED, stack=stack)
                for term in args[1:]:
                    sign, shown = (MINUS, term.args[0]) if term.op == "neg" else ("+", term)
                    text += f" {sign}{self.glue}{self._set(shown, QUOTIENT, stack=stack)}"
                return text, SUM
            case "neg":
                return MINUS + self._set(args[0], QUOTIENT, stack=stack), SIGNED
            case "mul":
                return self._product(args, stack), PRODUCT
            case "div":
                if stack and (fraction := self.stacked(node)):
                    return fraction, PRODUCT
                slash = f"{self.glue}/{self.glue}" if any(part.unit for part in node.walk()) else "/"
                return self._set(args[0], PRODUCT) + slash + self._set(args[1], POWER), QUOTIENT
            case "pow":
                return self.power(self._set(args[0], ATOM), args[1]), POWER
            case "sqrt":
                return self.root(args[0]), POWER
            case "abs":
                return f"|{self._set(args[0], SUM)}|", ATOM
        terms = [self._set(term, SUM) for term in args]
        if node.governs is not None:
            terms[node.governs] = self.governing(terms[node.governs])
        return f"{node.op}({', '.join(terms)})", POWER

    def _product(self, factors: tuple[Node, ...], stack: bool) -> str:
        """Symbols stand side by side, as in the codes. Numbers need a sign between them."""
        symbolic = any(part.op == "symbol" for factor in factors for part in factor.walk())
        text = self._set(factors[0], PRODUCT, stack=stack)
        for factor in factors[1:]:
            numeral = (factor.args[0] if factor.op == "pow" else factor).op == "number"
            text += self.glue if symbolic and not numeral else f" ×{self.glue}"
            text += self._set(factor, PRODUCT, stack=stack)
        return text


class Html(Text):
    """Inline HTML. A line can break only before an operator or after a comma."""

    glue = NO_BREAK

    def symbol(self, name: str) -> str:
        base, _, subscript = escape(name).partition("_")
        return f"<i>{base}</i><sub>{subscript}</sub>" if subscript else f"<i>{base}</i>"

    def number(self, node: Node) -> str:
        return escape(super().number(node)).replace(" ", NO_BREAK)

    def power(self, base: str, exponent: Node) -> str:
        return f"{base}<sup>{self._set(exponent, SUM)}</sup>"

    def root(self, operand: Node) -> str:
        if operand.args:
            return super().root(operand)
        return f'√<span class="root">{self._set(operand, SUM)}</span>'

    def governing(self, term: str) -> str:
        return f'<span class="governs">{term}</span>'

    def stacked(self, node: Node) -> str | None:
        top, bottom = node.args
        if len(top.args) < 4 and all(part.op != "add" for part in bottom.walk()) and len(list(node.walk())) < 9:
            return None  # short enough for a slash, which saves a line
        return f'<span class="frac"><span>{self._set(top, SUM)}</span><span>{self._set(bottom, SUM)}</span></span>'


class InlineHtml(Html):
    """The same, with every fraction on the line."""

    def stacked(self, node: Node) -> str | None:
        return None


TEXT = Text()
HTML = Html()
INLINE = InlineHtml()
