using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Cuts an open file into blocks.</summary>
internal interface IBlockReader
{
    /// <summary>Null at the end. A fault is thrown after the block with the sound records before it.</summary>
    TextBlock? Next();
}
