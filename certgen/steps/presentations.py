"""Steps of a presentation of Aut L, and of what an action of it shows."""

from certgen.horoballs.atlas import Atlas
from certgen.horoballs.nerve import Presentation
from certgen.steps.certificate import Certificate
from certgen.steps.horoballs import cusp_name, spelled
from certgen.words.labels import Action
from certgen.words.relators import Relators, Text
from certgen.words.traces import powers_of

PRESENTATION = "presentation"


def add_presentation(
    certificate: Certificate, whole: str, atlas: Atlas, presentation: Presentation
) -> str:
    """A second call adds nothing."""
    if certificate.has(PRESENTATION):
        return PRESENTATION
    edges = [
        [
            *spelled(presentation.alphabet, e.word),
            cusp_name(atlas, e.target),
            cusp_name(atlas, e.source),
        ]
        for e in presentation.edges
    ]
    return certificate.step(PRESENTATION, "presentation", [whole], edges=edges)


def add_tietze(certificate: Certificate, presentation: Presentation, state: Relators) -> str:
    """After the presentation's step, whose generators `state` numbers in their order."""
    names = [presentation.alphabet.names[symbol] for symbol in presentation.generators]
    names += [f"x{k + 1}" for k in range(len(state.definitions))]
    letters = [name + prime for name in names for prime in ("", "'")]

    def written(word: Text) -> list[str]:
        return [letters[ord(letter)] for letter in word]

    return certificate.step(
        "tietze",
        "tietze",
        [PRESENTATION],
        moves=[" ".join([*written(old), "=", *written(new)]) for old, new in state.moves],
        relations=[" ".join(written(word)) for word in state.words],
    )


def add_action(
    certificate: Certificate, id: str, presentation: Presentation, action: Action
) -> str:
    """After the presentation's step. What is trivial is left out."""
    images, labels = {}, {}
    for symbol in presentation.generators:
        name, (ends, marks) = (
            presentation.alphabet.names[symbol],
            zip(*action.moves[symbol], strict=True),
        )
        images[name] = ends if ends != tuple(range(action.size)) else None
        labels[name] = marks if any(marks) else None
    return certificate.step(
        id, "action", [PRESENTATION], points=action.size, images=images, labels=labels
    )


def spelled_loop(presentation: Presentation, action: Action) -> list[str] | None:
    loop = action.loop()
    return spelled(presentation.alphabet, powers_of(loop)) if loop else None


def add_lower_bound(
    certificate: Certificate, presentation: Presentation, action: Action, group: str
) -> str:
    """After the presentation's step, for an action in which the group acts trivially."""
    step = add_action(certificate, "action", presentation, action)
    loop = spelled_loop(presentation, action)
    return certificate.step("lower-bound", "lower-bound", [step], group=group, loop=loop)
