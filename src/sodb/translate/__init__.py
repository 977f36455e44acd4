"""The English text: catalogues of words, laid over the Danish model."""
