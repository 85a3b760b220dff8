@{
    Severity     = 'Error', 'Warning'
    ExcludeRules = @(
        # The scripts are build tasks and tests: they talk to a console, and their helpers are private.
        'PSAvoidUsingWriteHost'
        'PSUseShouldProcessForStateChangingFunctions'

        # These two cannot see a use in another script block, which is how Pester shares variables.
        'PSReviewUnusedParameter'
        'PSUseDeclaredVarsMoreThanAssignments'

        # PowerShell 7 reads UTF-8 without a byte-order mark.
        'PSUseBOMForUnicodeEncodedFile'
    )
}
