"""The errors that Abacus raises on purpose. Each message is one line that a user can act on."""

from abacus.base.messages import Message


class AbacusError(Exception):
    exit_status = 1

    @property
    def message(self) -> Message | str:
        return self.args[0] if self.args and isinstance(self.args[0], Message) else str(self)


class InputError(AbacusError, ValueError):
    """A file, option or argument is wrong."""

    exit_status = 2


class NoSolutionError(AbacusError):
    """The input is valid, but the method finds no design for it."""
