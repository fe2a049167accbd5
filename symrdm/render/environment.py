"""Sandboxed Jinja environments that look in a teacher's folder before the bundled templates."""

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from pickle import UnpicklingError

import jinja2
from jinja2 import nodes
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment

from symrdm import __version__
from symrdm.errors import InputError, SymrdmError
from symrdm.resources import TEMPLATES

_MEND = "Corrigez ce gabarit, ou retirez-le du dossier pour revenir à celui de symrdm."
_BUNDLED = "bundled:"
_loaded_files: set[str] = set()


class Source(str):
    """Text already written in the output format, which a template must not escape again."""

    def __html__(self) -> str:
        return self


class _Loader(jinja2.FileSystemLoader):
    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        if template.startswith(_BUNDLED):
            return _Loader(TEMPLATES).get_source(environment, template.removeprefix(_BUNDLED))
        try:
            text, file, is_current = super().get_source(environment, template)
        except UnicodeDecodeError:
            file = next(str(path) for root in self.searchpath if (path := Path(root, template)).is_file())
            raise InputError("Ce gabarit n'est pas enregistré en UTF-8.", _MEND, file) from None
        _loaded_files.add(file)
        if _holds_macros(template) and not Path(file).is_relative_to(TEMPLATES):
            text += _other_macros(environment, template, environment.parse(text, template, file))
        return text, file, is_current


def _holds_macros(template: str) -> bool:
    return template.startswith("wording/") or template.endswith("/blocks.j2")


def _other_macros(jinja: jinja2.Environment, template: str, own: nodes.Template) -> str:
    """A teacher's file need only hold the macros that it changes: these statements fetch the bundled others.

    They go after its text, so that its lines keep their numbers.
    """
    if not (TEMPLATES / template).is_file():
        return ""
    bundled = jinja.parse((TEMPLATES / template).read_text(encoding="utf-8"))
    taken = {name for statement in own.body for name in _defined(statement)}
    offered = [statement.name for statement in bundled.body if isinstance(statement, nodes.Macro)]
    statements = [f'import "{_BUNDLED}{template}" as _bundled']
    statements += [f"set {name} = _bundled.{name}" for name in offered if name not in taken]
    tags = [f"{jinja.block_start_string} {statement} {jinja.block_end_string}" for statement in statements]
    return "\n" + "".join(tags)


def _defined(statement: nodes.Node) -> Iterator[str]:
    """The names that a statement gives a meaning to in the rest of its file."""
    match statement:
        case nodes.Macro():
            yield statement.name
        case nodes.Import():
            yield statement.target
        case nodes.FromImport():
            yield from (name if isinstance(name, str) else name[1] for name in statement.names)
        case nodes.Name(ctx="store"):
            yield statement.name
        case nodes.Assign() | nodes.AssignBlock() | nodes.If() | nodes.Tuple():
            for part in statement.iter_child_nodes():
                yield from _defined(part)


class _Compiled(jinja2.FileSystemBytecodeCache):
    """A cache that cannot be read or written only costs time."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _compiled_templates() -> jinja2.BytecodeCache | None:
    """In Jinja's private temporary folder: compiling the templates is a fifth of a build."""
    try:
        return _Compiled(pattern=f"symrdm-{__version__}-jinja-{jinja2.__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None


@lru_cache(maxsize=32)
def environment(overrides: Path | None, escape: Callable[[str], str] | None = None) -> SandboxedEnvironment:
    """`escape` is applied to every printed value but a `Source`; without it, values are escaped for HTML.

    With `escape`, tags are `<< value >>`, `<% statement %>` and `<# comment #>`, as LaTeX and Typst
    already use braces.
    """
    if overrides is not None and not overrides.is_dir():
        raise InputError(f"Le dossier de gabarits « {overrides} » n'existe pas.", "Vérifiez --templates.")
    jinja = SandboxedEnvironment(
        loader=_Loader([folder for folder in (overrides, TEMPLATES) if folder], encoding="utf-8-sig"),
        bytecode_cache=None if overrides else _compiled_templates(),
        undefined=jinja2.StrictUndefined,
        autoescape=escape is None,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    if escape:
        jinja.finalize = lambda value: value if isinstance(value, Source) else escape(str(value))
        jinja.filters["code"] = Source
        jinja.variable_start_string, jinja.variable_end_string = "<<", ">>"
        jinja.block_start_string, jinja.block_end_string = "<%", "%>"
        jinja.comment_start_string, jinja.comment_end_string = "<#", "#>"
    return jinja


@contextmanager
def template_errors() -> Iterator[None]:
    """Report a template that cannot be read or run as an InputError with its file and line."""
    try:
        yield
    except SymrdmError:
        raise
    except jinja2.TemplateSyntaxError as error:
        cause = f"Ce gabarit est mal écrit ({error.message})."
        raise InputError(cause, _MEND, error.filename or error.name, error.lineno) from error
    except Exception as error:
        inside = list(_template_lines(error))
        if not inside and not isinstance(error, jinja2.TemplateError):
            raise
        # A teacher can mend only their own files, even when the error arises in a bundled macro that they call.
        own = [(file, line) for file, line in inside if not Path(file).is_relative_to(TEMPLATES)]
        if inside and not own and not _has_overrides():
            raise
        file, line = (own or inside)[-1] if inside else (None, None)
        raise InputError(f"Ce gabarit ne peut pas être rempli ({error}).", _MEND, file, line) from error


def _has_overrides() -> bool:
    return any(not Path(file).is_relative_to(TEMPLATES) for file in _loaded_files)


def _template_lines(error: Exception) -> Iterator[tuple[str, int]]:
    """The file and line of each template that the error went through, the outermost first."""
    for frame, line in traceback.walk_tb(error.__traceback__):
        file = frame.f_code.co_filename
        # Jinja translates the lines of its compiled code only for a whole template, not for a macro's call.
        if compiled := frame.f_globals.get("__jinja_template__"):
            yield file, compiled.get_corresponding_lineno(line)
        elif file in _loaded_files or file.endswith((".j2", ".jinja")):
            yield file, line
