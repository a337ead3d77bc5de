loss-checks:
  revision: 2
  says: >-
    A check on `head_loss` or `pressure_drop` at a fitting, at a point or on a network tested the friction in a pipe.
    It now tests the fitting's own loss, the loss up to the point, or the loss along the governing path.
