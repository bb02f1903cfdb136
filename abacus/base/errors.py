"""The errors that Abacus raises on purpose. Each message is one line that a user can act on."""

from abacus.base.messages import Message, already_worded


class AbacusError(Exception):
    exit_status = 1

    def __init__(self, message: Message) -> None:
        super().__init__(message)

    @property
    def message(self) -> Message:
        # The classes are public, and a user's program may raise one with text of its own.
        return self.args[0] if isinstance(self.args[0], Message) else already_worded(str(self))


class InputError(AbacusError, ValueError):
    """A file, option or argument is wrong."""

    exit_status = 2


class NoSolutionError(AbacusError):
    """The input is valid, but the method finds no design for it."""
