"""Asks a question, and reads which checks its record does not meet."""

import pipeproof


def ask(fluid, find, **given):
    return pipeproof.calculate({"fluid": fluid, "given": given, "find": find}).to_dict()


def unmet(record):
    return {check["id"]: check["verdict"] for check in record["checks"] if check["verdict"] in ("fail", "warning")}


def message(record, id):
    return next(check["message"] for check in record["checks"] if check["id"] == id)
