"""`pipeproof.evaluate`: one quantity over arrays. This package cannot be called `evaluate`, as the function is."""
