"""Convert library catalogues between UNIMARC and MARC 21."""

__version__ = "0.1.0"
