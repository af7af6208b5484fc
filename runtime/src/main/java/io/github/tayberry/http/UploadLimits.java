package io.github.tayberry.http;

/**
 * How much one multipart request may upload. More gets status 413.
 *
 * @param maxFiles the most files
 * @param maxFileBytes the largest file
 * @param maxTotalBytes the largest sum of all the files
 */
public record UploadLimits(int maxFiles, long maxFileBytes, long maxTotalBytes) {
  /** Checks that each limit is positive. */
  public UploadLimits {
    if (maxFiles < 1 || maxFileBytes < 1 || maxTotalBytes < 1) {
      throw new IllegalArgumentException(
          "Upload limits must be positive, but are %d, %d and %d"
              .formatted(maxFiles, maxFileBytes, maxTotalBytes));
    }
  }

  /** Ten files of up to 10 MB each, and 50 MB in all. */
  public static UploadLimits defaults() {
    return new UploadLimits(10, 10L << 20, 50L << 20);
  }
}
