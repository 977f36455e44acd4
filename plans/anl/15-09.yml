section: Anl 15 09
figures:
  - title: Ingen skitse
    sentence: Bladet viser et AM- og et I-signal af ældre type, som ikke må bruges ved nyanlæg og større ændringer (regel Anl-15-09-1). Deres form og mål, og det område, hvor signal og mast kræver dispensation (regel Anl-15-09-2), kan kun ses på den officielle tegning.
