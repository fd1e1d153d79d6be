/** What a third party's bundle may ask of the lab that is open. */
@NonNullByDefault
package org.meniscus.api.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
