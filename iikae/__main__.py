"""`python -m iikae`."""

from iikae.cli import main

if __name__ == "__main__":
    main()
