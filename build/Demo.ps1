# Lists the sites of a few restriction enzymes in phage lambda.

Invoke-NewPowerShell "$RepositoryRoot/examples/Find-RestrictionSite.ps1"
