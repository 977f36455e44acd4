section: Anl 15 06
figures:
  - title: Ingen skitse
    sentence: Vores kopi har kun bladets titel. Signalernes opstilling på dobbeltspor uden 12'er og deres afstande til stødene kan kun ses på den officielle tegning, som regel 15.6.1-1 henviser til.
