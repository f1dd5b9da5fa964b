package ngqi.paper.internal.experiment;

import java.util.List;

/** All that one experiment found. */
public record Chapter(
    String title,
    String setting,
    List<Claim> claims,
    List<Exhibit> exhibits,
    List<Listing> listings) {}
