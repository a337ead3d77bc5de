"""Steps, decisions, checks, findings, spread and provenance, for any subject."""
