"""The public functions. Each finds where the work is to be done, and asks for it there."""

import operator
from collections.abc import Generator
from contextlib import closing
from typing import Any

import pandas as pd

from ._command import Command, Program
from ._frames import to_data_frame
from ._gateway import Gateway
from ._layout import Columns, layout_of
from ._listing import list_sweeps
from ._params import Params
from ._report import Report
from ._scenario import labelled_fields
from ._study import Source, Study
from ._submission import Submission
from ._sweep import StoredSweep, Sweep, stored_of


def run(
    study: Study,
    params: Params | None = None,
    *,
    server: str | None = None,
    token: str | None = None,
    long: bool = False,
    pooled: bool = False,
    columns: Columns | None = None,
    progress: bool | None = None,
    command: Program | None = None,
    threads: int | None = None,
) -> pd.DataFrame:
    """Run a study, and return its results with a row for each scenario.

    The table is the same here and on a server, bit for bit. An interrupt ends the command or cancels the sweep.

    Args:
        study: The path of a study, or a dict with its keys. Data files are looked for from the study's folder,
            or for a dict from the working directory.
        params: A row for each scenario, and a column for each ``$variable`` that it sets. The study's other
            ``sweep`` variables are crossed with the rows. Further text columns come back as labels.
            The index is not used.
        server: A gateway's address. Without it, the study runs on this machine.
        token: For the gateway; by default ``TROPHIC_TOKEN``.
        long: Give a row for each number, with ``output``, its dimensions and ``value``.
        pooled: Give the mean, standard deviation and count over the replicates.
        columns: Keep only the results that these names start, such as ``["cv_total", "synchrony"]``.
        progress: Whether to show progress on standard error; by default, on a terminal or in a notebook.
        command: The ``trophic`` command; by default ``TROPHIC_COMMAND``, or else the one on the ``PATH``.
        threads: How many the command uses; by default one for each core.

    Raises:
        StudyError: The study, a data file or ``params`` cannot be used.
        TrophicError: The command or the server refused or failed.
    """
    with Report(progress) as report:
        runner = _runner(study, params, server, token, command, threads)
        return runner.table(layout_of(columns, long=long, pooled=pooled), report)


def check(
    study: Study,
    params: Params | None = None,
    *,
    server: str | None = None,
    token: str | None = None,
    command: Program | None = None,
) -> dict[str, Any]:
    """Validate a study without running it, and return its outline or raise ``StudyError``.

    The outline has ``scenarios``, ``populations``, ``resultBytes``, ``species``, ``variables``, ``fields`` and
    ``notes``, among others. The arguments are those of ``run``.
    """
    return _runner(study, params, server, token, command, None).outline()


def sensitivity(
    study: Study | Sweep,
    params: Params | None = None,
    *,
    server: str | None = None,
    token: str | None = None,
    columns: Columns | None = None,
    progress: bool | None = None,
    command: Program | None = None,
    threads: int | None = None,
) -> pd.DataFrame:
    """Return the Sobol indices of a study or a sweep whose ``design`` is of the kind ``sensitivity``.

    There is a row for each result ``column`` and ``variable``, with the ``first`` and ``total`` index, their 95 %
    intervals, and the ``basis`` of scenarios on which they rest. The arguments are those of ``run``.
    """
    with Report(progress) as report:
        origin = _origin(study, params, server, token, command, threads)
        return origin.table(layout_of(columns, sensitivity=True), report)


def crossings(
    study: Study | Sweep,
    variable: str,
    level: float = 0,
    *,
    params: Params | None = None,
    server: str | None = None,
    token: str | None = None,
    columns: Columns | None = None,
    progress: bool | None = None,
    command: Program | None = None,
    threads: int | None = None,
) -> pd.DataFrame:
    """Return the places where a result crosses ``level`` along a ``variable`` of the grid.

    A row has the other variables, the result ``column``, the interpolated ``variable``, the grid's values ``before``
    and ``after``, and the ``direction``. The other arguments are those of ``run``.
    """
    layout = {**layout_of(columns), "crossings": f"{variable}={float(level)!r}"}
    with Report(progress) as report:
        return _origin(study, params, server, token, command, threads).table(layout, report)


def batches(
    study: Study | Sweep,
    params: Params | None = None,
    *,
    server: str | None = None,
    token: str | None = None,
    long: bool = False,
    columns: Columns | None = None,
    progress: bool | None = None,
    command: Program | None = None,
    threads: int | None = None,
) -> Generator[pd.DataFrame, None, None]:
    """Yield the results in parts as they arrive, so that they need not fit in memory.

    Each scenario comes once; from a server they may come out of order. A study starts with the first ``next``, and
    stops when the generator is closed or dropped. A ``Sweep`` goes on. The arguments are those of ``run``.
    """
    origin = _origin(study, params, server, token, command, threads)
    layout = layout_of(columns, long=long)

    def parts() -> Generator[pd.DataFrame, None, None]:
        with Report(progress) as report, closing(origin.frames(layout, report)) as frames:
            for frame in frames:
                yield to_data_frame([frame])

    return parts()


def scenario(
    study: Study | Sweep,
    number: int = 1,
    *,
    params: Params | None = None,
    server: str | None = None,
    token: str | None = None,
    progress: bool | None = None,
    command: Program | None = None,
) -> dict[str, Any]:
    """Return the scenario with this ``number``, from 1, in full.

    Besides ``params``, ``status`` and any ``message``, the dict has each field under its name in ``outputs``, such as
    ``"cv.total"``: a float, a labelled Series or a labelled DataFrame. A population's label is ``(patch, species)``,
    or the species alone where there is one patch. Small systems also get ``biomass``, ``correlation`` and
    ``net_effects`` unasked.

    On this machine only that scenario is computed. A server runs the sweep until it has come that far.
    The other arguments are those of ``run``.
    """
    number = operator.index(number)
    if number < 1:
        raise ValueError(f"Scenarios count from 1, so there is no number {number}.")
    with Report(progress) as report:
        return labelled_fields(_origin(study, params, server, token, command, None).scenario(number, report))


def submit(study: Study, params: Params | None = None, *, server: str | None = None, token: str | None = None) -> Sweep:
    """Start a study on a server, and return without waiting for it.

    ``server`` is by default ``TROPHIC_SERVER``, or else ``http://127.0.0.1:8080``. The rest is as in ``run``.
    """
    return Sweep(Submission(Source.of(study, params), Gateway(server, token)).start({}, Report(progress=False)))


def sweep(id: str, server: str | None = None, *, token: str | None = None) -> Sweep:
    """Find a sweep by its id. ``server`` and ``token`` are as in ``submit``."""
    if not id:
        raise ValueError("id is empty. trophic.sweeps() lists the sweeps with their ids.")
    stored = StoredSweep(Gateway(server, token), id)
    stored.status()
    return Sweep(stored)


def sweeps(server: str | None = None, *, token: str | None = None, search: str = "") -> pd.DataFrame:
    """List a server's sweeps, newest first: all, or those with the text ``search`` in their name or owner.

    ``server`` and ``token`` are as in ``submit``.
    """
    return list_sweeps(Gateway(server, token), search)


def status(sweep: Sweep) -> dict[str, Any]:
    """Return a sweep's ``state``, ``total``, ``done``, ``statuses``, ``caveats`` and more, as they are now."""
    return stored_of(sweep).status()


def results(
    sweep: Sweep,
    *,
    long: bool = False,
    pooled: bool = False,
    columns: Columns | None = None,
    partial: bool = False,
    progress: bool | None = None,
) -> pd.DataFrame:
    """Wait for a sweep and return its results, or with ``partial`` return those that it has now.

    An interrupt leaves the sweep running. The other arguments are those of ``run``.
    """
    stored = stored_of(sweep)
    layout = layout_of(columns, long=long, pooled=pooled)
    with Report(progress) as report:
        return stored.partial_table(layout, report) if partial else stored.table(layout, report)


def cancel(sweep: Sweep) -> dict[str, Any]:
    """End a sweep unless it is done, and return its ``status``. Its results so far are kept."""
    return stored_of(sweep).cancel()


def _runner(
    study: Study,
    params: Params | None,
    server: str | None,
    token: str | None,
    command: Program | None,
    threads: int | None,
) -> Command | Submission:
    if server is None:
        _refuse("needs a server", token=token)
        return Command(Source.of(study, params), command, threads)
    _refuse("cannot be given with a server", command=command, threads=threads)
    return Submission(Source.of(study, params), Gateway(server, token))


def _origin(
    study: Study | Sweep,
    params: Params | None,
    server: str | None,
    token: str | None,
    command: Program | None,
    threads: int | None,
) -> Command | Submission | StoredSweep:
    if not isinstance(study, Sweep):
        return _runner(study, params, server, token, command, threads)
    _refuse("cannot be given with a Sweep", params=params, server=server, token=token, command=command, threads=threads)
    return stored_of(study)


def _refuse(reason: str, **arguments: object) -> None:
    for name, value in arguments.items():
        if value is not None:
            raise ValueError(f"{name}= {reason}.")
