@NonNullByDefault
package org.meniscus.job.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
