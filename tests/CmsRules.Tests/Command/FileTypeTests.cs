using System.Runtime.Versioning;
using CmsRules.Authoring.Storage;

namespace CmsRules.Tests.Command;

[Platform("Linux")]
[SupportedOSPlatform("linux")]
internal sealed class FileTypeTests
{
    // The last column is what a system without statx finds. It differs only for an empty file.
    [TestCase("echo text >it", FileType.Regular, FileType.Regular)]
    [TestCase("touch it", FileType.Regular, FileType.Special)]
    [TestCase("mkdir it", FileType.Folder, FileType.Folder)]
    [TestCase("mkfifo it", FileType.Special, FileType.Special)]
    [TestCase("true", FileType.Missing, FileType.Missing)]
    [TestCase("echo text >file; ln -s file it", FileType.Regular, FileType.Regular)]
    [TestCase("mkdir folder; ln -s folder it", FileType.Folder, FileType.Folder)]
    [TestCase("mkfifo pipe; ln -s pipe it", FileType.Special, FileType.Special)]
    [TestCase("ln -s /dev/null it", FileType.Special, FileType.Special)]
    [TestCase("ln -s nowhere it", FileType.Missing, FileType.Missing)]
    [TestCase("ln -s it it", FileType.Missing, FileType.Missing)]
    [OutsideProgram]
    public void The_type_of_a_file_is_found_without_opening_it(string setUp, FileType exact, FileType guessed)
    {
        using var scratch = new Scratch();
        scratch.Shell(setUp);
        Assert.That(FileTypes.Of(scratch["it"]), Is.EqualTo(exact));
        Assert.That(FileTypes.GuessFromLength(scratch["it"]), Is.EqualTo(guessed));
    }

    [Test]
    public void An_empty_path_leads_to_nothing()
    {
        Assert.That(FileTypes.Of(""), Is.EqualTo(FileType.Missing));
        Assert.That(FileTypes.GuessFromLength(""), Is.EqualTo(FileType.Missing));
    }
}
