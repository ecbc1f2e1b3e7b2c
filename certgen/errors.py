"""The errors that the generator reports to its user."""


class CertgenError(Exception):
    """An error whose message is meant for the user."""


class InputError(CertgenError):
    """The input is malformed, or is not what the command needs."""


class OutOfReach(CertgenError):
    """A search hit a cap or a deadline. The message is the reason."""
