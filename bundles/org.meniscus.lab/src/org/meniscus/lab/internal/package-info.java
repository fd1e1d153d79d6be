@NonNullByDefault
package org.meniscus.lab.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
