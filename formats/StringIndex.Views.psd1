# The build joins the *.format.ps1xml files of this folder into the one named here, and puts both into bin/.
@{
    ModuleVersion    = '1.0'
    FormatsToProcess = 'StringIndex.format.ps1xml'
}
