import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button as AriaButton,
  ToggleButton,
  Tooltip,
  TooltipTrigger,
  type ButtonProps as AriaButtonProps,
} from 'react-aria-components'
import './button.css'

interface ButtonProps extends Omit<AriaButtonProps, 'children' | 'className'> {
  variant?: 'plain' | 'primary' | 'quiet' | 'danger'
  icon?: LucideIcon
  children: ReactNode
}

export function Button({
  variant = 'plain',
  icon: Icon,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <AriaButton className={`button button-${variant}`} {...rest}>
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </AriaButton>
  )
}

interface IconButtonProps {
  icon: LucideIcon
  /** Its accessible name and its tooltip. */
  label: string
  shortcut?: string
  /** Makes it a toggle. */
  isSelected?: boolean
  isDisabled?: boolean
  tooltipSide?: 'top' | 'bottom' | 'left' | 'right'
  onPress?: () => void
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  tooltipSide = 'bottom',
  ...rest
}: IconButtonProps): ReactNode {
  const Pressable = rest.isSelected === undefined ? AriaButton : ToggleButton
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      <Pressable className="button button-quiet button-icon" aria-label={label} {...rest}>
        <Icon size={16} aria-hidden />
      </Pressable>
      <Tooltip className="tooltip" placement={tooltipSide} offset={6}>
        {label} {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  )
}
