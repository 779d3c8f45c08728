"""`python -m heatcore`."""

from heatcore._cli import main

if __name__ == "__main__":
    raise SystemExit(main())
