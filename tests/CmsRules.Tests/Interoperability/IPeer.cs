namespace CmsRules.Tests.Interoperability;

/// <summary>Another implementation of CMS, used as its own manual shows.</summary>
internal interface IPeer
{
    /// <summary>The content type of a symmetric key package.</summary>
    const string KeyPackageType = "1.2.840.113549.1.9.16.1.25";

    /// <summary>A message around a key package; null if it has no way to write one with this feature.</summary>
    byte[] Write(Feature feature, byte[] keyPackage);

    /// <summary>The content of a message; null if it lacks this feature. It throws if it refuses the message.</summary>
    byte[] Read(Feature feature, byte[] message);
}
